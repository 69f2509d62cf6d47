import { volume, type Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./barostat.js";

/** The arguments of a step, with the pressure as its `excess` over the target. */
export interface Step extends Answer.Cell {
  excess: number;
  target: number;
  kappa: number;
  dt: number;
  tau: number;
}

export function randomStep(dimension: number, excess: number, random: Random): Step {
  const tau = random.uniform(1.5, 3);
  return {
    box: Array.from({ length: dimension }, () => random.uniform(5, 10)),
    positions: Array.from({ length: 3 * dimension }, () => random.uniform(-5, 15)),
    excess,
    target: random.uniform(2, 4),
    kappa: random.uniform(0.05, 0.2),
    dt: tau * random.uniform(0.002, 0.01),
    tau,
  };
}

export function tryStep(answer: typeof Answer, step: Step): void {
  const { box, positions, excess, target, kappa, dt, tau } = step;
  const dimension = box.length;
  const settings = [target + excess, target, kappa, dt, tau] as const;
  const input = call("barostatStep", { box, positions }, ...settings);
  const after = answer.barostatStep({ box: [...box], positions: [...positions] }, ...settings);

  const growth = after?.box ? volume(Array.from(after.box)) / volume(box) : undefined;
  const rate = -excess / tau;
  const secondOrder = Math.min(0.03, 30 * (dt / tau) * Math.max(1, kappa * Math.abs(excess)));
  expectClose({
    input: `d𝒫/dt = −(δV/V)/(κ dt) in ${input}`,
    expected: rate,
    actual: growth && -(growth - 1) / (kappa * dt),
    tolerance: secondOrder * Math.abs(rate) + 1e-14 / (kappa * dt),
    mistakes: { sign: -rate, "no-root": dimension * rate, "cube-root": (dimension * rate) / 3 },
  });
  const stretch = (x: number): number => x * (growth ?? NaN) ** (1 / dimension);
  expectClose({ input: `the box after ${input}`, expected: box.map(stretch), actual: after.box });
  expectClose({
    input: `the positions after ${input}`,
    expected: positions.map(stretch),
    actual: after.positions,
    mistakes: { "left-behind": positions },
  });
}

export default {
  number: 2,
  title: "Berendsen's step",
  forbidden: ["berendsenBarostat"],
  hints: [
    "The pressure is to change by (dt/tau)(target − 𝒫). A volume change δV/V changes it by −(δV/V)/κ.",
    "That gives the factor on the volume. Each of the d sides takes its d-th root.",
    "Multiply the positions by the same factor as the sides.",
  ],
  mistakes: {
    sign: "That makes the error worse. If the pressure is too high, the box must grow.",
    "no-root": "You put the factor for the volume on each length. Lengths take its d-th root.",
    "cube-root": "The cube root is for three dimensions. In a plane it is the square root.",
    "left-behind":
      "The box has changed and the particles have not, so a gap or an overlap opens at its sides. Scale the positions too.",
  },
  checks: [
    {
      name: "in space",
      points: 6,
      run(answer, random): void {
        for (const sign of [1, -1])
          tryStep(answer, randomStep(3, sign * random.uniform(0.5, 2), random));
      },
    },
    {
      name: "in a plane",
      points: 4,
      run(answer, random): void {
        for (const sign of [1, -1])
          tryStep(answer, randomStep(2, sign * random.uniform(0.5, 2), random));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
