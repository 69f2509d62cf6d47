import type { HiddenChecks } from "statphys/grading";
import { tryFloor } from "../../exercises/15-contact-dynamics/coulomb.check.js";
import type * as Answer from "./coulomb.js";

export default {
  "a contact that slides"(answer, random): void {
    for (let n = 0; n < 50; n++)
      tryFloor(answer, random.uniform(0.8, 1.2), random.uniform(0.01, 9), random);
  },
} satisfies HiddenChecks<typeof Answer>;
