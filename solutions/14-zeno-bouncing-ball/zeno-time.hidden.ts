import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/14-zeno-bouncing-ball/zeno-time.check.js";
import type * as Answer from "./zeno-time.js";

export default {
  "is right for a thrown ball"(answer, random): void {
    for (const e of [0, 0.98]) tryOn(answer, random, 2, e);
  },
} satisfies HiddenChecks<typeof Answer>;
