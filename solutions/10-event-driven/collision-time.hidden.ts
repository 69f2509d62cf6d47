import { call, expectClose, type HiddenChecks } from "statphys/grading";
import {
  expectNever,
  expectNow,
  tryMeeting,
  tryOverlap,
} from "../../exercises/10-event-driven/collision-time.check.js";
import { plus, randomDirection, times } from "../../exercises/collisions.js";
import { FAR_UNITS, REDUCED_UNITS, type Units } from "../../exercises/units.js";
import type * as Answer from "./collision-time.js";

const ALL_UNITS = [REDUCED_UNITS, ...FAR_UNITS];

/** A ball flies along one axis past another, whose centre is `offset` × σ from its path along the next. */
function tryPassing(
  answer: typeof Answer,
  axis: number,
  offset: number,
  { length, time }: Units,
): void {
  const along = (k: number, size: number): number[] =>
    [0, 1, 2].map((j) => (j === k % 3 ? size : 0));
  const r = plus(along(axis, -3 * length), 1, along(axis + 1, offset * length));
  const v = along(axis, length / time);
  if (offset > 1) return expectNever(answer, r, v, length);
  expectClose({
    input: call("collisionTime", r, v, length),
    expected: (3 - Math.sqrt(1 - offset ** 2)) * time,
    actual: answer.collisionTime([...r], [...v], length),
    tolerance: 1e-7 * time,
  });
}

export default {
  "finds the time of a collision"(answer, random): void {
    for (const dimension of [1, 2, 3]) {
      for (const wait of [3e-10, 1e-3, 1e4]) tryMeeting(answer, random, dimension, wait);
      for (const units of ALL_UNITS) {
        tryMeeting(answer, random, dimension, 300, units);
        for (const offset of [0, 1 - 1e-10]) tryPassing(answer, dimension, offset, units);
      }
    }
  },
  "knows which pairs never meet"(answer, random): void {
    for (const units of ALL_UNITS)
      for (const dimension of [1, 2, 3]) {
        const { length, time } = units;
        const r = times(length * random.uniform(1.1, 9), randomDirection(random, dimension));
        for (const rate of [0, 1 / time]) expectNever(answer, r, times(rate, r), length);
        for (const offset of [1 + 1e-10, 1e4]) tryPassing(answer, dimension, offset, units);
        expectNever(answer, [2 * length, 0], [0, length / time], length);
        expectNever(answer, [2 * length, 2 * length], [-length / time, 0], length);
      }
  },
  "is safe against rounding"(answer, random): void {
    for (const units of ALL_UNITS)
      for (const dimension of [1, 2, 3])
        for (const depth of [1e-13, 1e-11]) tryOverlap(answer, random, dimension, depth, units);
    // Both slide past each other, the one barely approaching, and the other barely parting.
    expectNow(answer, [1 - 1e-13, 0], [-1e-10, 1], 1);
    expectNever(answer, [1 - 1e-13, 0], [1e-10, 1], 1);
  },
} satisfies HiddenChecks<typeof Answer>;
