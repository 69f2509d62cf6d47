import { createParticles, type Random } from "statphys/core";
import { ContactDynamics } from "statphys/contact";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./stack.js";

export function tryStack(answer: typeof Answer, velocities: number[], random: Random): void {
  const [g, dt] = [random.uniform(5, 10), random.uniform(0.01, 0.02)];
  const mass = velocities.map(() => random.uniform(1, 3));
  const column = createParticles({
    box: [20],
    walls: true,
    positions: mass.map((_, i) => i + 0.5),
    velocities,
    mass,
  });
  const run = new ContactDynamics(column, { gravity: g, dt, tolerance: 1e-12 });
  run.run({ steps: 1 });
  const expected = mass.map(() => 0);
  for (const { partner = 0, normalForce } of run.contacts) expected[partner] = normalForce;
  expectForces(answer, mass, velocities, g, dt, expected);
}

export function expectForces(
  answer: typeof Answer,
  mass: number[],
  velocities: number[],
  g: number,
  dt: number,
  expected: number[],
): void {
  const actual = answer.stackForces([...mass], [...velocities], g, dt);
  const toStop = mass.map((_, i) =>
    mass.slice(i).reduce((sum, m, k) => sum + m * (g - velocities[i + k] / dt), 0),
  );
  const weights = mass.map((_, i) => g * mass.slice(i).reduce((a, b) => a + b));
  const isShort = Array.isArray(actual) && actual.every((R, i) => R > 0 && R < expected[i]);
  const rounding = 1e-10 * Math.max(...toStop.map(Math.abs));
  expectClose({
    input: call("stackForces", mass, velocities, g, dt),
    expected,
    actual,
    tolerance: 1e-6 * Math.max(...expected) + rounding,
    mistakes: {
      glued: toStop,
      "weights-only": weights,
      "an-impulse": expected.map((R) => R * dt),
      ...(isShort && { "too-few-sweeps": actual }),
    },
  });
}

export default {
  number: 3,
  title: "A stack",
  forbidden: ["ContactDynamics", "Mechanism"],
  hints: [
    "Start from the velocities after gravity alone, and from no forces. Then visit the contacts in turn, again and again.",
    "At each, find the change of force that would stop its relative velocity, and update the velocities of both bodies at once. The floor has an infinite mass.",
    "It is the whole force that cannot be negative; a change can. A stack of twelve takes thousands of sweeps.",
  ],
  mistakes: {
    "too-few-sweeps":
      "All forces are too small. If you sweep over the contacts, go on until nothing changes any more.",
    glued:
      "Those forces stop every body, as if the stack were glued. A contact cannot pull, so a body that is leaving takes no force.",
    "weights-only":
      "That is just the weight above each contact. The forces must also stop bodies that approach.",
    "an-impulse": "Those are the impulses R dt. Divide by dt to get the forces.",
  },
  checks: [
    {
      name: "a stack at rest",
      points: 4,
      run(answer, random): void {
        for (const count of [3, 12]) tryStack(answer, new Array<number>(count).fill(0), random);
      },
    },
    {
      name: "an impact from above",
      points: 3,
      run(answer, random): void {
        tryStack(answer, [0, 0, 0, -random.uniform(1, 3)], random);
      },
    },
    {
      name: "a stack that parts",
      points: 3,
      run(answer, random): void {
        for (const velocities of [
          [0, 0, 1, 2],
          [0, 3, -1, 2, 1],
        ])
          tryStack(answer, velocities, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
