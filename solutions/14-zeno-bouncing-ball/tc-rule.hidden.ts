import type { HiddenChecks } from "statphys/grading";
import { tryStory } from "../../exercises/14-zeno-bouncing-ball/tc-rule.check.js";
import type * as Answer from "./tc-rule.js";

export default {
  "asks both partners"(answer, random): void {
    for (const name of ["either-is-free", "no-reset"]) tryStory(answer, random, name, 50);
  },
} satisfies HiddenChecks<typeof Answer>;
