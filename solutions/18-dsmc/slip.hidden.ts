import type { HiddenChecks } from "statphys/grading";
import { trySlip, tryViscosity } from "../../exercises/18-dsmc/slip.check.js";
import type * as Answer from "./slip.js";

export default {
  "the slip length"(answer, random): void {
    tryViscosity(answer, 2e-6, random);
    trySlip(answer, 2e-6, 0.06, random);
  },
} satisfies HiddenChecks<typeof Answer>;
