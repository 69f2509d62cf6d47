import type { HiddenChecks } from "statphys/grading";
import { tryForce } from "../../exercises/16-particles-in-fluids/stress.check.js";
import type * as Answer from "./stress.js";

export default {
  "the force on a circle"(answer, random): void {
    for (let n = 0; n < 5; n++) tryForce(answer, random.uniform(0.5, 5), random);
  },
} satisfies HiddenChecks<typeof Answer>;
