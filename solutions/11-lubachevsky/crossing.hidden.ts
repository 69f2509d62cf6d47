import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/11-lubachevsky/crossing.check.js";
import type * as Answer from "./crossing.js";

export default {
  "finds the first face"(answer, random): void {
    for (let n = 0; n < 200; n++) tryOn(answer, random, 3, "inside", n % 2 ? 1 : -1);
  },
} satisfies HiddenChecks<typeof Answer>;
