import type { HiddenChecks } from "statphys/grading";
import { tryStep } from "../../exercises/06-constraint-thermostats/friction.check.js";
import type * as Answer from "./friction.js";

export default {
  "a friction of zero, or nearly"(answer, random): void {
    for (let power = -14; power < 1; power++)
      tryStep(answer, random.uniform(-5, 5) * 10 ** power, random);
  },
} satisfies HiddenChecks<typeof Answer>;
