import type { HiddenChecks } from "statphys/grading";
import { tryMeasure, tryTheory } from "../../exercises/04-rigid-bodies/flip.check.js";
import type * as Answer from "./flip.js";

export default {
  "the rate from a record"(answer, random): void {
    tryTheory(answer, [2, 1, 0], random);
    for (let n = 0; n < 4; n++) tryMeasure(answer, random);
  },
} satisfies HiddenChecks<typeof Answer>;
