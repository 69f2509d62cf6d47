import type { HiddenChecks } from "statphys/grading";
import {
  expectError,
  expectMean,
  measure,
} from "../../exercises/07-nose-hoover/heat-capacity.check.js";
import { passOnce } from "../../exercises/draws.js";
import type * as Answer from "./heat-capacity.js";

const SYSTEMS = [
  { count: 1, T: 1e-5, level: 0 },
  { count: 1e6, T: 1e4, level: 20, length: 30_011 },
];

export default {
  "the heat capacity"(answer, random): void {
    for (const system of SYSTEMS) expectMean(measure(answer, 0, random, system));
  },
  "its error"(answer, random): void {
    // An error bar is itself noisy.
    for (const system of SYSTEMS)
      passOnce(5, () => expectError(measure(answer, 0, random, system)));
    for (const memory of [0.7, 0.99])
      passOnce(5, () => expectError(measure(answer, memory, random)));
  },
} satisfies HiddenChecks<typeof Answer>;
