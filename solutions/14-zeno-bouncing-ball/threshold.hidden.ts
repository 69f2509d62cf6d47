import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/14-zeno-bouncing-ball/threshold.check.js";
import type * as Answer from "./threshold.js";

export default {
  "is right for a light middle rod"(answer, random): void {
    tryOn(answer, random, 0.05, 0.07);
  },
} satisfies HiddenChecks<typeof Answer>;
