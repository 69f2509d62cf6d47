import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/13-inelastic-collisions/inelastic-rule.check.js";
import type * as Answer from "./inelastic-rule.js";

export default {
  "collides rough disks"(answer, random): void {
    for (const r of [0, 1]) for (const et of [-1, 0]) tryOn(answer, random, r, et);
  },
} satisfies HiddenChecks<typeof Answer>;
