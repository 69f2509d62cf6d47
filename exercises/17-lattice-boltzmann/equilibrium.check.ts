import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { momentOf, populationsWith } from "../d2q9.js";
import type * as Answer from "./equilibrium.js";

export function tryEquilibrium(answer: typeof Answer, speed: number, random: Random): void {
  const [rho, angle] = [random.uniform(1.1, 1.4), random.uniform(0, 7)];
  expectEquilibrium(answer, rho, speed * Math.cos(angle), speed * Math.sin(angle));
}

export function expectEquilibrium(answer: typeof Answer, rho: number, u: number, v: number): void {
  const [expected, mirrored, atRest] = [1, -1, 0].map((sign) =>
    populationsWith(rho, sign * u, sign * v),
  );
  expectClose({
    input: call("equilibrium", rho, u, v),
    expected,
    actual: answer.equilibrium(rho, u, v),
    mistakes: {
      "equal-weights": expected.map(() => rho / 9),
      "first-order": atRest.map((f, k) => f + (expected[k] - mirrored[k]) / 2),
      "extra-mass": expected.map((f, k) => f + 1.5 * (u * u + v * v) * atRest[k]),
    },
  });
}

export function tryMoments(answer: typeof Answer, random: Random): void {
  expectMoments(
    answer,
    Array.from({ length: 9 }, () => random.uniform(0.15, 0.3)),
  );
}

export function expectMoments(answer: typeof Answer, f: number[]): void {
  const [rho, jx, jy] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([a, b]) => momentOf(f, a, b));
  const [input, actual] = [call("moments", f), answer.moments([...f])];
  const velocity = [jx / rho, jy / rho];
  expectClose({
    input,
    expected: [rho, ...velocity],
    actual,
    mistakes: { momentum: [rho, jx, jy] },
  });
  // Of a density and a velocity of very different sizes, that has judged only the larger.
  expectClose({ input: `the density in ${input}`, expected: rho, actual: actual[0] });
  expectClose({
    input: `the velocity in ${input}`,
    expected: velocity,
    actual: [actual[1], actual[2]],
    tolerance: 1e-9,
  });
}

export default {
  number: 1,
  title: "Equilibrium",
  forbidden: [],
  hints: [
    "The weights are 4/9 at rest, 1/9 along the axes, and 1/36 along the diagonals.",
    "With c·u = C[k][0] × u + C[k][1] × v, the population is wρ(1 + 3c·u + 4.5(c·u)² − 1.5|u|²).",
    "Test the one function with the other: moments(equilibrium(ρ, u, v)) must give back ρ, u and v.",
  ],
  mistakes: {
    "equal-weights":
      "The nine directions are not equally likely. The weights are 4/9, 1/9 and 1/36.",
    "first-order":
      "The terms of second order in u are missing. Without them the fluid has no inertia.",
    "extra-mass": "These add up to more than ρ. The term −(3/2)|u|² is missing.",
    momentum: "Σfc is the momentum, ρu. Divide it by the density.",
  },
  checks: [
    {
      name: "a fluid at rest",
      points: 2,
      run(answer, random): void {
        tryEquilibrium(answer, 0, random);
      },
    },
    {
      name: "a fluid in motion",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryEquilibrium(answer, random.uniform(0.05, 0.15), random);
      },
    },
    {
      name: "the moments",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryMoments(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
