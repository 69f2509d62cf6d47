import type { Random } from "statphys/core";
import { call, expectThat, type Exercise } from "statphys/grading";
import { collapseThreshold } from "statphys/literature";
import type * as Answer from "./threshold.js";

/** Whether the speeds of approach can shrink for ever with no change of sign, as in the last hint. */
const collapses = (middleMass: number, e: number): boolean =>
  e < 1 && ((1 + e) / (1 + middleMass)) ** 2 >= 4 * e;

/** The threshold must lie between the two values that the answer is 10 % off. */
export function tryOn(
  answer: typeof Answer,
  random: Random,
  lightest: number,
  heaviest: number,
): void {
  const middleMass = random.uniform(lightest, heaviest);
  const actual = answer.threshold(middleMass);
  const isThreshold = (e: number, mass = middleMass): boolean =>
    typeof e === "number" && collapses(mass, e / 1.100001) && !collapses(mass, e / 0.899999);
  expectThat(isThreshold(actual), {
    input: call("threshold", middleMass),
    expected: "within 10 % of the restitution below which the rods collapse",
    actual,
    mistakes: {
      "equal-masses": Math.abs(actual / collapseThreshold - 1) < 0.05,
      "root-of-e": isThreshold(actual ** 2),
      "masses-swapped": isThreshold(actual, 1 / middleMass),
    },
  });
}

export default {
  number: 3,
  title: "The collapse threshold",
  forbidden: [],
  hints: [
    "By simulation: write a function that says whether a given e collapses, with try and catch, and bisect between 0 and 1.",
    "By hand: only one thing changes in the lecture's recurrence, namely how much a collision changes the middle rod's velocity.",
    "That change is (1 + e)w/(1 + m). The roots of λ² − (1 + e)λ/(1 + m) + e = 0 turn real where (1 + e)/(2√e) = 1 + m.",
  ],
  mistakes: {
    "equal-masses":
      "That is 7 − 4√3, for equal masses. A lighter rod takes less momentum across, and collapses more easily.",
    "root-of-e":
      "That is √e. The condition is a quadratic equation for the root, so square its solution.",
    "masses-swapped":
      "That is the threshold for a middle rod that is heavier by this factor. The share of a collision that it takes is 1/(1 + m).",
  },
  checks: [
    {
      name: "is right for a light middle rod",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryOn(answer, random, 0.1, 0.3);
      },
    },
    {
      name: "is right for masses that are nearly equal",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 2; n++) tryOn(answer, random, 0.4, 0.6);
        tryOn(answer, random, 0.9, 1);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
