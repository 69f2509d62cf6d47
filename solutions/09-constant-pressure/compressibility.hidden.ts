import type { HiddenChecks } from "statphys/grading";
import {
  tryFluctuations,
  tryIsotherm,
} from "../../exercises/09-constant-pressure/compressibility.check.js";
import type * as Answer from "./compressibility.js";

export default {
  "from an isotherm"(answer, random): void {
    tryFluctuations(answer, 5000, random);
    tryIsotherm(answer, random.integer(2, 13), random);
  },
} satisfies HiddenChecks<typeof Answer>;
