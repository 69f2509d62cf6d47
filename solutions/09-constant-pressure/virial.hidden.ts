import type { HiddenChecks } from "statphys/grading";
import { scatter } from "../../exercises/random-particles.js";
import { tryPressure } from "../../exercises/09-constant-pressure/virial.check.js";
import type * as Answer from "./virial.js";

export default {
  "in space"(answer, random): void {
    tryPressure(answer, scatter(random, [5.1, 20, 9], 200, 30), random.uniform(-2, -1));
  },
} satisfies HiddenChecks<typeof Answer>;
