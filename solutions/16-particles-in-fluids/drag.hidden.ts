import type { HiddenChecks } from "statphys/grading";
import { tryDrag } from "../../exercises/16-particles-in-fluids/drag.check.js";
import type * as Answer from "./drag.js";

export default {
  "slow and moderate"(answer, random): void {
    for (let n = 0; n < 50; n++) tryDrag(answer, 10 ** random.uniform(-8, 2.95), random);
  },
} satisfies HiddenChecks<typeof Answer>;
