import type { HiddenChecks } from "statphys/grading";
import { tryViscosity } from "../../exercises/17-lattice-boltzmann/viscosity.check.js";
import type * as Answer from "./viscosity.js";

export default {
  "a wave that drifts"(answer, random): void {
    for (let n = 0; n < 4; n++) tryViscosity(answer, random.uniform(-0.05, 0.05), random);
  },
} satisfies HiddenChecks<typeof Answer>;
