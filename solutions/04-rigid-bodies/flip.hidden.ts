import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { toss, tryMeasure, type Toss } from "../../exercises/04-rigid-bodies/flip.check.js";
import type * as Answer from "./flip.js";

/** With the middle moment near the least, near the greatest, and far from both. */
const BODIES = [
  [1, 1.02, 2],
  [1, 1.98, 2],
  [1, 30, 30.5],
  [3, 4, 5],
];

function tryRate(
  answer: typeof Answer,
  [I1, I2, I3]: number[],
  order: number[],
  omega: number,
): void {
  const given = order.map((k) => [I1, I2, I3][k]);
  const expected = omega * Math.sqrt((1 - I2 / I3) * (I2 / I1 - 1));
  expectClose({
    input: call("growthRate", given, omega),
    expected,
    actual: answer.growthRate(given, omega),
    tolerance: 1e-3 * expected,
  });
}

function thinned(record: Toss, keeps: (n: number) => boolean): Toss {
  const [time, wobble] = [record.time, record.wobble].map((all) => all.filter((_, n) => keeps(n)));
  return { ...record, time, wobble };
}

export default {
  "the rate in theory"(answer): void {
    for (const moments of BODIES)
      for (const size of [1e-4, 1, 1e4])
        tryRate(
          answer,
          moments.map((I) => size * I),
          [0, 1, 2],
          1 / size,
        );
  },
  "with the moments in any order"(answer, random): void {
    for (const order of [
      [0, 2, 1],
      [1, 0, 2],
      [1, 2, 0],
      [2, 0, 1],
      [2, 1, 0],
    ])
      for (const moments of [
        [0.02, 0.05, 0.06],
        [8, 30, 35],
      ])
        tryRate(answer, moments, order, random.uniform(1, 9));
  },
  "the rate from a record"(answer, random): void {
    tryMeasure(answer, toss(random, [1, 1.2, 2], random.uniform(1e-3, 2e-3)));
    tryMeasure(answer, toss(random, [1, 1.8, 2], random.uniform(500, 1000)));
    const quick = toss(random, [1, 4, 4.8]);
    tryMeasure(
      answer,
      thinned(quick, (n) => n % 3 === 0),
    );
    tryMeasure(
      answer,
      thinned(quick, (n) => n < 20 || n % 2 === 0),
    );
    tryMeasure(answer, { ...quick, time: quick.time.map((t) => t + 100) });
  },
} satisfies HiddenChecks<typeof Answer>;
