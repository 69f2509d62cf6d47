import type { HiddenChecks } from "statphys/grading";
import { tryMeasurement } from "../../exercises/13-inelastic-collisions/cooling-time.check.js";
import type * as Answer from "./cooling-time.js";

export default {
  "measures the cooling time"(answer, random): void {
    for (const first of [1e-6, 1e4]) tryMeasurement(answer, random, first);
  },
} satisfies HiddenChecks<typeof Answer>;
