import type { HiddenChecks } from "statphys/grading";
import { tryBond } from "../../exercises/03-constraints/multiplier.check.js";
import type * as Answer from "./multiplier.js";

export default {
  "unequal masses"(answer, random): void {
    for (let n = 0; n < 50; n++)
      tryBond(answer, 3, [random.uniform(0.1, 1), random.uniform(2, 200)], random);
  },
} satisfies HiddenChecks<typeof Answer>;
