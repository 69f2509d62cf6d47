import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/10-event-driven/rods.check.js";
import type * as Answer from "./rods.js";

export default {
  "is right for many"(answer, random): void {
    tryOn(answer, random, 80);
  },
} satisfies HiddenChecks<typeof Answer>;
