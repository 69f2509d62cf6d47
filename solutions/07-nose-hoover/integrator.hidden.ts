import type { HiddenChecks } from "statphys/grading";
import { tryReversal } from "../../exercises/07-nose-hoover/integrator.check.js";
import type * as Answer from "./integrator.js";

export default {
  "is reversible"(answer, random): void {
    tryReversal(answer, 40, random);
  },
} satisfies HiddenChecks<typeof Answer>;
