import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/12-rotation/temperature-ratio.check.js";
import type * as Answer from "./temperature-ratio.js";

export default {
  "is right for disks"(answer, random): void {
    tryOn(answer, random, 2, 200);
  },
} satisfies HiddenChecks<typeof Answer>;
