import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryHoover } from "../../exercises/06-constraint-thermostats/jump.check.js";
import type * as Answer from "./jump.js";

export default {
  "Berendsen's relaxation"(answer, random): void {
    for (const [start, gamma] of [
      [1e-6, 50],
      [1e4, 0.3],
    ]) {
      for (const factor of [0.1, 1, 1.02, 10]) {
        for (const decays of [0, 0.003, random.uniform(0.5, 1), 3, 20]) {
          const [target, time] = [factor * start, decays / (2 * gamma)];
          const expected = target + (start - target) * Math.exp(-decays);
          expectClose({
            input: call("berendsenAfter", start, target, gamma, time),
            expected,
            actual: answer.berendsenAfter(start, target, gamma, time),
            tolerance: 0.005 * expected,
          });
        }
      }
    }
  },
  "Hoover's overshoot on heating"(answer, random): void {
    for (const factor of [1.008, 1.25]) tryHoover(answer, factor, random, 1e4);
    tryHoover(answer, 5, random, 1e-6);
  },
  "and on cooling"(answer, random): void {
    for (const factor of [0.992, 0.85]) tryHoover(answer, factor, random, 1e4);
    tryHoover(answer, 0.2, random, 1e-6);
  },
} satisfies HiddenChecks<typeof Answer>;
