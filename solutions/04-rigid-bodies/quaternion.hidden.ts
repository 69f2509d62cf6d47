import type { HiddenChecks } from "statphys/grading";
import { tryAdvance } from "../../exercises/04-rigid-bodies/quaternion.check.js";
import type * as Answer from "./quaternion.js";

export default {
  "a step"(answer, random): void {
    for (const rate of [1e-7, 0.01, 40]) tryAdvance(answer, rate, random);
  },
} satisfies HiddenChecks<typeof Answer>;
