import type { Random } from "statphys/core";
import { kolmogorovSmirnov, normalDistribution } from "statphys/stats";
import { call, expectThat, type Exercise } from "statphys/grading";
import { expectIndependent, expectSeeded } from "../draws.js";
import type * as Answer from "./wall.js";

/** Right answers exceed this gap once in 10¹⁰ times. */
const [DRAWS, LARGEST_GAP] = [20_000, 0.025];

export function tryEmit(
  answer: typeof Answer,
  mass: number,
  wallSpeed: number,
  random: Random,
): void {
  const T = random.uniform(2, 3);
  const input = call("emit", mass, T, wallSpeed, random);
  const draws = Array.from({ length: DRAWS }, () => answer.emit(mass, T, wallSpeed, random));
  const odd = draws.findIndex((v) => v?.length !== 3 || !Array.from(v).every(Number.isFinite));
  expectThat(odd < 0, { input, expected: "a list of 3 numbers", actual: draws[odd] });

  const gap = (k: number, cumulative: (v: number) => number): number =>
    kolmogorovSmirnov(
      draws.map((v) => v[k]),
      { cumulative },
    ).distance;
  const gaussian = (mean: number): ((v: number) => number) =>
    normalDistribution({ mean, variance: T / mass }).cumulative;
  const flux = (variance: number) => (v: number) =>
    v > 0 ? -Math.expm1((-v * v) / (2 * variance)) : 0;
  const [atRest, sliding] = [0, wallSpeed].map(gaussian);
  [flux(T / mass), sliding, atRest].forEach((cumulative, k) => {
    const actual = gap(k, cumulative);
    if (actual < LARGEST_GAP) return;
    expectThat(false, {
      input: `the largest gap to the right cumulative distribution of ${"xyz"[k]}, over many calls of ${input}`,
      expected: `below ${LARGEST_GAP}`,
      actual,
      mistakes: {
        gaussian: k === 0 && gap(0, (v) => Math.max(0, 2 * atRest(v) - 1)) < LARGEST_GAP,
        "no-two": k === 0 && gap(0, flux(T / (2 * mass))) < LARGEST_GAP,
        "no-mass": k === 0 && gap(0, flux(T)) < LARGEST_GAP,
        "wall-at-rest": k === 1 && gap(1, atRest) < LARGEST_GAP,
      },
    });
  });
  expectIndependent(`over many calls of ${input}`, draws);
  expectSeeded(input, (seeded) => answer.emit(mass, T, wallSpeed, seeded), random);
}

export default {
  number: 1,
  title: "The thermal wall",
  forbidden: ["Dsmc"],
  hints: [
    "Along the wall, the components are Gaussian with the variance T/m, about the wall's own velocity.",
    "The normal one has the density ∝ v exp(−mv²/2T). The share of molecules that are faster than v is exp(−mv²/2T).",
    "Set that share equal to a uniform number u, and solve for v.",
  ],
  mistakes: {
    gaussian:
      "The normal speed is half a Gaussian, which cools the gas. Fast molecules leave more often: the density is ∝ v exp(−mv²/2T).",
    "no-two": "The normal speed has the right shape, but is too slow. It is √(−2(T/m) ln u).",
    "no-mass": "The mass is missing. The thermal speed is √(T/m).",
    "wall-at-rest": "The wall slides, and takes the molecule along. Add its speed to y.",
    unseeded:
      "The same seed must give the same run. Take every random number from `random`, and none from Math.random.",
  },
  checks: [
    {
      name: "a wall at rest",
      points: 5,
      run(answer, random): void {
        tryEmit(answer, 1, 0, random);
      },
    },
    {
      name: "heavy molecules",
      points: 2,
      run(answer, random): void {
        tryEmit(answer, random.uniform(4, 6), 0, random);
      },
    },
    {
      name: "a wall that slides",
      points: 3,
      run(answer, random): void {
        tryEmit(answer, 1, random.uniform(1, 2), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
