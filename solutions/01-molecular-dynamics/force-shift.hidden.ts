import type { HiddenChecks, Trial } from "statphys/grading";
import { tryEnergy, tryForce } from "../../exercises/01-molecular-dynamics/force-shift.check.js";
import type * as Answer from "./force-shift.js";

/** Before the minimum, at it, and far beyond it. */
const CUTOFFS = [1, 2 ** (1 / 6), 1.5, 2.5, 4, 12];

function within(attempt: typeof tryEnergy): Trial<typeof Answer> {
  return (answer, random) => {
    for (const cutoff of CUTOFFS) {
      for (const r of [0.05, 0.4, 0.7, 0.95]) attempt(answer, r, cutoff);
      for (let n = 0; n < 20; n++) attempt(answer, random.uniform(0.8, cutoff), cutoff);
    }
  };
}

function atTheEnd(attempt: typeof tryEnergy): Trial<typeof Answer> {
  return (answer) => {
    for (const cutoff of CUTOFFS)
      for (const share of [0.99, 0.9999, 1 - 1e-7, 1, 1 + 1e-7, 1.0001, 1.01, 2, 100])
        attempt(answer, share * cutoff, cutoff);
  };
}

export default {
  "the energy": within(tryEnergy),
  "the force": within(tryForce),
  "the energy ends at the cutoff": atTheEnd(tryEnergy),
  "the force ends at the cutoff": atTheEnd(tryForce),
} satisfies HiddenChecks<typeof Answer>;
