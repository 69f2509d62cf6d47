import type { HiddenChecks } from "statphys/grading";
import { tryHoover } from "../../exercises/06-constraint-thermostats/jump.check.js";
import type * as Answer from "./jump.js";

export default {
  "and on cooling"(answer, random): void {
    for (const factor of [0.21, 0.9, 1.1, 4.9]) tryHoover(answer, factor, random);
  },
} satisfies HiddenChecks<typeof Answer>;
