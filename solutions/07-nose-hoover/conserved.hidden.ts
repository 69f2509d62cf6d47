import type { HiddenChecks } from "statphys/grading";
import { tryConserved } from "../../exercises/07-nose-hoover/conserved.check.js";
import type * as Answer from "./conserved.js";

export default {
  "shows the drift of a bad one"(answer, random): void {
    for (const f of [1, 2, 765]) tryConserved(answer, f, random.uniform(-9, 9), random);
  },
} satisfies HiddenChecks<typeof Answer>;
