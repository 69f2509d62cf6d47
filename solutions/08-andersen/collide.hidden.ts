import type { HiddenChecks } from "statphys/grading";
import { tryCollide } from "../../exercises/08-andersen/collide.check.js";
import type * as Answer from "./collide.js";

export default {
  "a long step"(answer, random): void {
    for (const hits of [0.3, 3]) tryCollide(answer, 1, hits, random);
  },
} satisfies HiddenChecks<typeof Answer>;
