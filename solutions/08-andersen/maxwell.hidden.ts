import type { HiddenChecks } from "statphys/grading";
import { tryDraws } from "../../exercises/08-andersen/maxwell.check.js";
import type * as Answer from "./maxwell.js";

export default {
  "a vector"(answer, random): void {
    tryDraws(answer, 2, random);
  },
} satisfies HiddenChecks<typeof Answer>;
