import type { HiddenChecks } from "statphys/grading";
import {
  tryLookUp,
  trySize,
  tryTable,
} from "../../exercises/01-molecular-dynamics/lookup.check.js";
import type * as Answer from "./lookup.js";

export default {
  sizeFor(answer, random): void {
    tryTable(answer, 1000, random);
    tryLookUp(answer, 1000, random);
    trySize(answer, 10 ** random.uniform(-6, -3), random);
  },
} satisfies HiddenChecks<typeof Answer>;
