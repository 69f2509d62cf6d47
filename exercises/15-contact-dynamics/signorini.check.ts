import type { Random } from "statphys/core";
import { call, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./signorini.js";

/** Chooses the force first, and then the approach that calls for it; a negative one must come out as 0. */
export function tryForce(
  answer: typeof Answer,
  needed: number,
  gap: number,
  wall: "left" | "right" | undefined,
  random: Random,
): void {
  const dt = random.uniform(0.05, 0.2);
  const left = {
    mass: wall === "left" ? Infinity : random.uniform(3, 6),
    velocity: random.uniform(-1, 1),
    force: random.uniform(1, 3),
  };
  const right = {
    mass: wall === "right" ? Infinity : random.uniform(3, 6),
    velocity: 0,
    force: random.uniform(-3, -1),
  };
  const leftAfter = left.velocity + (dt * (left.force - needed)) / left.mass;
  right.velocity = leftAfter - gap / dt - (dt * (right.force + needed)) / right.mass;
  expectForce(answer, left, right, gap, dt, needed, 1e-8);
}

export function expectForce(
  answer: typeof Answer,
  left: Answer.Body,
  right: Answer.Body,
  gap: number,
  dt: number,
  needed: number,
  tolerance: number,
): void {
  const perMass = 1 / left.mass + 1 / right.mass;
  const actual = answer.contactForce({ ...left }, { ...right }, gap, dt);
  const isNear = (value: number): boolean =>
    typeof actual === "number" && Math.abs(actual - value) < tolerance;
  expectThat(isNear(Math.max(0, needed)), {
    input: call("contactForce", left, right, gap, dt),
    expected: Math.max(0, needed).toPrecision(6),
    actual,
    mistakes: {
      "no-mass": isNear(needed * perMass),
      "an-impulse": isNear(needed * dt),
      "no-forces": isNear(needed - (left.force / left.mass - right.force / right.mass) / perMass),
      "no-gap": isNear(needed + gap / (dt * dt * perMass)),
      pulls: isNear(needed),
      "infinite-mass": Math.max(left.mass, right.mass) === Infinity && Number.isNaN(actual),
    },
  });
}

export default {
  number: 1,
  title: "One contact",
  forbidden: ["ContactDynamics", "Mechanism"],
  hints: [
    "First find each velocity at the end of the step without the contact, and from those the relative one, v_free.",
    "The gap after the step is gap + v′dt, so v′ may be −gap/dt at the least. A force R changes v′ by R dt/m_eff.",
    "Use 1/m_eff = 1/m₁ + 1/m₂, which also works for Infinity. A negative R means that no force is needed.",
  ],
  mistakes: {
    "no-mass":
      "That is an acceleration. Multiply by the effective mass, with 1/m_eff = 1/m₁ + 1/m₂.",
    "an-impulse": "That is the impulse R dt. Divide by dt to get the force.",
    "no-forces":
      "The other forces also act during the step. They are what a contact at rest has to bear.",
    "no-gap": "The gap may still close within the step. The approach need only be cut to gap/dt.",
    pulls: "A contact cannot pull. Where the formula is negative, the force is 0.",
    "infinite-mass": "m₁m₂/(m₁ + m₂) is NaN for a wall. Write it as 1/(1/m₁ + 1/m₂).",
  },
  checks: [
    {
      name: "rods that touch",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryForce(answer, random.uniform(5, 20), 0, undefined, random);
      },
    },
    {
      name: "a gap that closes, and one that does not",
      points: 4,
      run(answer, random): void {
        for (const sign of [1, -1, 1, -1])
          tryForce(
            answer,
            sign * random.uniform(5, 20),
            random.uniform(0.01, 0.1),
            undefined,
            random,
          );
      },
    },
    {
      name: "against a wall",
      points: 2,
      run(answer, random): void {
        for (const wall of ["left", "right"] as const)
          for (const gap of [0, 0.05]) tryForce(answer, random.uniform(5, 20), gap, wall, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
