import type { HiddenChecks } from "statphys/grading";
import { tryChanges } from "../../exercises/11-lubachevsky/heap.check.js";
import type * as Answer from "./heap.js";

export default {
  "moves any particle either way"(answer, random): void {
    tryChanges(answer, random, 1000, true);
  },
} satisfies HiddenChecks<typeof Answer>;
