import type { HiddenChecks } from "statphys/grading";
import { tryExact } from "../../exercises/13-inelastic-collisions/bounce-heights.check.js";
import type * as Answer from "./bounce-heights.js";

export default {
  "is exact for exact heights"(answer, random): void {
    tryExact(answer, random, 30);
  },
} satisfies HiddenChecks<typeof Answer>;
