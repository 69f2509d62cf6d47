import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/14-zeno-bouncing-ball/threshold.check.js";
import type * as Answer from "./threshold.js";

export default {
  "is right for a light middle rod"(answer, random): void {
    for (const [lightest, heaviest] of [
      [0.05, 0.05],
      [0.065, 0.085],
      [0.1, 0.15],
      [0.3, 0.35],
    ])
      tryOn(answer, random, lightest, heaviest);
  },
  "is right for masses that are nearly equal"(answer, random): void {
    for (const [lightest, heaviest] of [
      [0.65, 0.75],
      [0.8, 0.85],
      [1, 1],
    ])
      tryOn(answer, random, lightest, heaviest);
  },
} satisfies HiddenChecks<typeof Answer>;
