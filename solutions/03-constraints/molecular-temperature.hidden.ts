import type { HiddenChecks } from "statphys/grading";
import {
  tryInner,
  tryOverall,
} from "../../exercises/03-constraints/molecular-temperature.check.js";
import type * as Answer from "./molecular-temperature.js";

export default {
  "the inner temperature"(answer, random): void {
    tryOverall(answer, 3, 7, 6, random);
    tryInner(answer, 3, 7, 6, random);
    tryInner(answer, 2, 5, 2, random);
  },
} satisfies HiddenChecks<typeof Answer>;
