import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/10-event-driven/collision-rule.check.js";
import type * as Answer from "./collision-rule.js";

export default {
  "collides unequal balls"(answer, random): void {
    for (let n = 0; n < 60; n++) tryOn(answer, random, 2 + (n % 2), true);
  },
} satisfies HiddenChecks<typeof Answer>;
