import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/11-lubachevsky/pressure.check.js";
import type * as Answer from "./pressure.js";

export default {
  "is right for spheres"(answer, random): void {
    tryOn(answer, random, 3, 0.02);
  },
} satisfies HiddenChecks<typeof Answer>;
