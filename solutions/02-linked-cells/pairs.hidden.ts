import type { HiddenChecks } from "statphys/grading";
import { tryPairs } from "../../exercises/02-linked-cells/pairs.check.js";
import type * as Answer from "./pairs.js";

export default {
  "with one or two cells a side"(answer, random): void {
    for (let n = 0; n < 6; n++)
      tryPairs(answer, [random.uniform(1.05, 7), random.uniform(1.05, 3)], random);
  },
} satisfies HiddenChecks<typeof Answer>;
