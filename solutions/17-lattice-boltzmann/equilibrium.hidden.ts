import type { HiddenChecks } from "statphys/grading";
import { tryEquilibrium } from "../../exercises/17-lattice-boltzmann/equilibrium.check.js";
import type * as Answer from "./equilibrium.js";

export default {
  "a fluid in motion"(answer, random): void {
    for (let n = 0; n < 50; n++) tryEquilibrium(answer, random.uniform(0, 0.3), random);
  },
} satisfies HiddenChecks<typeof Answer>;
