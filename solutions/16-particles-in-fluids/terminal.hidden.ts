import type { HiddenChecks } from "statphys/grading";
import { tryTerminal } from "../../exercises/16-particles-in-fluids/terminal.check.js";
import type * as Answer from "./terminal.js";

export default {
  "sand, stones and weather"(answer, random): void {
    for (const size of [2e-7, 3e-5, 8e-4, 8e-3, 0.05])
      tryTerminal(answer, size, random.uniform(4, 9), random);
  },
} satisfies HiddenChecks<typeof Answer>;
