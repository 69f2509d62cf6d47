import { volume, type Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./barostat.js";

export function tryStep(
  answer: typeof Answer,
  dimension: number,
  excess: number,
  random: Random,
): void {
  const box = Array.from({ length: dimension }, () => random.uniform(5, 10));
  const positions = Array.from({ length: 3 * dimension }, () => random.uniform(-5, 15));
  const [target, kappa, tau] = [
    random.uniform(2, 4),
    random.uniform(0.05, 0.2),
    random.uniform(1.5, 3),
  ];
  const dt = tau * random.uniform(0.002, 0.01);
  const input = call("barostatStep", { box, positions }, target + excess, target, kappa, dt, tau);
  const after = answer.barostatStep(
    { box: [...box], positions: [...positions] },
    target + excess,
    target,
    kappa,
    dt,
    tau,
  );

  const growth = after?.box ? volume(Array.from(after.box)) / volume(box) : undefined;
  const rate = -excess / tau;
  expectClose({
    input: `d𝒫/dt = −(δV/V)/(κ dt) in ${input}`,
    expected: rate,
    actual: growth && -(growth - 1) / (kappa * dt),
    tolerance: 0.03 * Math.abs(rate), // room for any term of second order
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
        for (const sign of [1, -1]) tryStep(answer, 3, sign * random.uniform(0.5, 2), random);
      },
    },
    {
      name: "in a plane",
      points: 4,
      run(answer, random): void {
        for (const sign of [1, -1]) tryStep(answer, 2, sign * random.uniform(0.5, 2), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
