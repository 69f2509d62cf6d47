import { expectClose, type HiddenChecks } from "statphys/grading";
import { tryRate } from "../../exercises/18-dsmc/cell.check.js";
import type * as Answer from "./cell.js";

export default {
  "a few simulators in a cell"(answer, random): void {
    tryRate(answer, 3, 35_000, random);
    for (const velocities of [[], [[1, 2, 3]]])
      expectClose({
        input: `the collisions among ${velocities.length} simulators`,
        expected: 0,
        actual: answer.collideCell(velocities, 1, 10, random),
      });
  },
} satisfies HiddenChecks<typeof Answer>;
