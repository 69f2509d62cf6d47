import type { HiddenChecks } from "statphys/grading";
import { tryStep } from "../../exercises/09-constant-pressure/barostat.check.js";
import type * as Answer from "./barostat.js";

export default {
  "in a plane"(answer, random): void {
    for (const excess of [-6, 0.01, 10]) tryStep(answer, random.integer(2, 3), excess, random);
  },
} satisfies HiddenChecks<typeof Answer>;
