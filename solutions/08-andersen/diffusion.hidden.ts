import type { HiddenChecks } from "statphys/grading";
import { tryWithoutBath } from "../../exercises/08-andersen/diffusion.check.js";
import type * as Answer from "./diffusion.js";

export default {
  "without the bath"(answer, random): void {
    tryWithoutBath(answer, [30, 0.5, 7, 100, 2], random);
  },
} satisfies HiddenChecks<typeof Answer>;
