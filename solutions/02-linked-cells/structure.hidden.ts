import type { HiddenChecks } from "statphys/grading";
import { scatter } from "../../exercises/random-particles.js";
import { tryRadial } from "../../exercises/02-linked-cells/structure.check.js";
import type * as Answer from "./structure.js";

export default {
  "in space"(answer, random): void {
    tryRadial(
      answer,
      scatter(random, [random.uniform(3, 30), 11, 12], 300, 20),
      random.integer(20, 60),
    );
  },
} satisfies HiddenChecks<typeof Answer>;
