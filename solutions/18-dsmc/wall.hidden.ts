import type { HiddenChecks } from "statphys/grading";
import { tryEmit } from "../../exercises/18-dsmc/wall.check.js";
import type * as Answer from "./wall.js";

export default {
  "a wall that slides"(answer, random): void {
    tryEmit(answer, random.uniform(0.01, 0.1), random.uniform(-9, -3), random);
  },
} satisfies HiddenChecks<typeof Answer>;
