import type { HiddenChecks } from "statphys/grading";
import { tryWater } from "../../exercises/03-constraints/shake.check.js";
import type * as Answer from "./shake.js";

export default {
  "water, and heavy water"(answer, random): void {
    for (let n = 0; n < 30; n++)
      tryWater(
        answer,
        [0, 1, 2].map(() => random.uniform(1, 16)),
        random,
      );
  },
} satisfies HiddenChecks<typeof Answer>;
