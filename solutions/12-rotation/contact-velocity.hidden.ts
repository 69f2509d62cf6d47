import type { HiddenChecks } from "statphys/grading";
import { tryVelocity } from "../../exercises/12-rotation/contact-velocity.check.js";
import type * as Answer from "./contact-velocity.js";

export default {
  "is right for unequal spheres"(answer, random): void {
    for (let n = 0; n < 50; n++) tryVelocity(answer, random, true);
  },
} satisfies HiddenChecks<typeof Answer>;
