import type { HiddenChecks } from "statphys/grading";
import { tryLists } from "../../exercises/02-linked-cells/lists.check.js";
import type * as Answer from "./lists.js";

export default {
  "with particles outside the box"(answer, random): void {
    tryLists(answer, [7, 1, 11], 40, 50, random);
    tryLists(answer, [1], 9, 3, random);
  },
} satisfies HiddenChecks<typeof Answer>;
