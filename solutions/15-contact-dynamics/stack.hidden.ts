import type { HiddenChecks } from "statphys/grading";
import { tryStack } from "../../exercises/15-contact-dynamics/stack.check.js";
import type * as Answer from "./stack.js";

export default {
  "a stack that parts"(answer, random): void {
    for (let n = 0; n < 5; n++)
      tryStack(answer, [-1, ...Array.from({ length: 9 }, () => random.uniform(-2, 2))], random);
  },
} satisfies HiddenChecks<typeof Answer>;
