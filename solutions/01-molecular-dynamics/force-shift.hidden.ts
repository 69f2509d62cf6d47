import type { HiddenChecks } from "statphys/grading";
import { tryEnergy, tryForce } from "../../exercises/01-molecular-dynamics/force-shift.check.js";
import type * as Answer from "./force-shift.js";

export default {
  "both end at the cutoff"(answer, random): void {
    for (let n = 0; n < 200; n++) {
      const [r, cutoff] = [random.uniform(0.85, 5), random.uniform(1.2, 4)];
      tryEnergy(answer, r, cutoff);
      tryForce(answer, r, cutoff);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
