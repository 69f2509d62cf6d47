import type { HiddenChecks } from "statphys/grading";
import { tryError } from "../../exercises/07-nose-hoover/heat-capacity.check.js";
import type * as Answer from "./heat-capacity.js";

export default {
  "its error"(answer, random): void {
    for (const memory of [0, 0.7]) tryError(answer, memory, random);
  },
} satisfies HiddenChecks<typeof Answer>;
