import type { HiddenChecks } from "statphys/grading";
import { tryForce } from "../../exercises/15-contact-dynamics/signorini.check.js";
import type * as Answer from "./signorini.js";

export default {
  "against a wall"(answer, random): void {
    for (let n = 0; n < 100; n++)
      tryForce(
        answer,
        random.uniform(-50, 50),
        random.uniform(0, 1),
        (["left", "right", undefined] as const)[n % 3],
        random,
      );
  },
} satisfies HiddenChecks<typeof Answer>;
