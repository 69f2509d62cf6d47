import type { Random } from "statphys/core";
import { mean, variance } from "statphys/stats";
import { call, expectClose, expectThat, type HiddenChecks } from "statphys/grading";
import { totals, tryRate } from "../../exercises/18-dsmc/cell.check.js";
import { flat } from "../../exercises/bonds.js";
import { dot, randomVector, times } from "../../exercises/collisions.js";
import type * as Answer from "./cell.js";

const relative = ([a, b]: number[][]): number[] => [0, 1, 2].map((k) => a[k] - b[k]);

/** Pairs along the axes, with one at rest, with a fast centre of mass, and very slow and very fast. */
const PAIRS = [
  [
    [0, 0, 1],
    [0, 0, -1],
  ],
  [
    [0, 0, 0],
    [2, 0, 0],
  ],
  [
    [500, -300, 200],
    [500, -301, 200],
  ],
  [
    [1e-10, 2e-10, 0],
    [0, -1e-10, 2e-10],
  ],
  [
    [1e10, 2e10, 0],
    [0, -1e10, 2e10],
  ],
];

function expectConserved(input: string, before: number[][], after: number[][]): void {
  const [was, is] = [before, after].map(totals);
  const tolerance = 1e-9 * Math.sqrt(before.length * was[3]);
  expectClose({
    input: `the momentum after ${input}`,
    expected: was.slice(0, 3),
    actual: is.slice(0, 3),
    tolerance,
  });
  expectClose({ input: `Σv² after ${input}`, expected: was[3], actual: is[3] });
}

/** About any axis, the Legendre polynomial Pₗ of a uniform direction has the mean 0 and the variance 1/(2l + 1). */
function expectIsotropic(input: string, before: number[][], pairs: number[][][]): void {
  const unit = (v: number[]): number[] => times(1 / Math.hypot(...v), v);
  const directions = pairs.map((pair) => unit(relative(pair)));
  for (const axis of [relative(before), [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1], [1, -1, 0]].map(
    unit,
  )) {
    const cosines = directions.map((n) => dot(n, axis));
    LEGENDRE.forEach((polynomial, n) =>
      expectClose({
        input: `the mean of P${"₁₂₃₄"[n]}(cos θ) of the new directions about [${axis.map((x) => x.toFixed(2)).join(", ")}], over many calls of ${input}`,
        expected: 0,
        actual: mean(cosines.map(polynomial)),
        tolerance: 6 / Math.sqrt((2 * n + 3) * cosines.length),
      }),
    );
  }
}

const LEGENDRE = [
  (x: number): number => x,
  (x: number): number => (3 * x * x - 1) / 2,
  (x: number): number => (5 * x * x * x - 3 * x) / 2,
  (x: number): number => (35 * x ** 4 - 30 * x * x + 3) / 8,
];

/**
 * Two simulators keep their g however often they collide, so their mean number of collisions is exactly
 * `expected`. `margin` is `fastest` over g.
 */
function tryTwo(
  answer: typeof Answer,
  random: Random,
  pair: number[][],
  expected: number,
  margin: number,
  calls: number,
): void {
  const g = Math.hypot(...relative(pair));
  const [exposure, fastest] = [expected / g, margin * g];
  const input = call("collideCell", pair, exposure, fastest, random);
  const cells = Array.from({ length: calls }, () => pair.map((v) => [...v]));
  const counts = cells.map((cell) => answer.collideCell(cell, exposure, fastest, random));
  expectThat(counts.every(Number.isFinite), { input, expected: "a number", actual: counts });
  // A method need not scatter as widely as Poisson's distribution, and the steadier is judged more closely.
  const spread = expected < 1 ? expected : Math.min(variance(counts), 2 * expected);
  expectClose({
    input: `the mean number of collisions in ${input}`,
    expected,
    actual: mean(counts),
    tolerance: 6 * Math.sqrt(spread / calls) + 0.003 * expected,
  });
  for (const cell of cells.slice(0, 20)) expectConserved(input, pair, cell);
  const struck = cells.filter((_, n) => counts[n] > 0);
  expectIsotropic(input, pair, struck);
}

/** Each of 1,000 simulators collides twice on average, so 84 % of them do at least once. */
function tryCrowd(answer: typeof Answer, random: Random): void {
  const [count, calls, exposure] = [1000, 5, Math.sqrt(Math.PI) / 1998];
  const input = call("collideCell", `${count} velocities`, exposure, 12, random);
  const counts = Array.from({ length: calls }, () => {
    const before = Array.from({ length: count }, () => randomVector(random, 3));
    const after = before.map((v) => [...v]);
    const collisions = answer.collideCell(after, exposure, 12, random);
    expectConserved(input, before, after);
    const changed = after.map((v, i) => Number(v[0] !== before[i][0]));
    const shares = [changed.slice(0, 200), changed.slice(-200)].map((part) => mean(part));
    expectThat(Math.min(...shares) > 0.65, {
      input: `the shares of the first and the last 200 simulators that have collided in ${input}`,
      expected: "about 0.84",
      actual: shares,
    });
    return collisions;
  });
  expectClose({
    input: `the mean number of collisions in ${input}`,
    expected: count,
    actual: mean(counts),
    tolerance: 0.1 * count,
  });
}

function tryNone(
  answer: typeof Answer,
  random: Random,
  before: number[][],
  exposure: number,
  fastest: number,
): void {
  const [input, after] = [
    call("collideCell", before, exposure, fastest, random),
    structuredClone(before),
  ];
  expectClose({ input, expected: 0, actual: answer.collideCell(after, exposure, fastest, random) });
  expectClose({
    input: `the velocities after ${input}`,
    expected: before.flat(),
    actual: flat(after),
  });
}

export default {
  "one collision"(answer, random): void {
    const scattered = ([a, b]: number[][], calls: number): number[][][] => {
      const draws = Array.from({ length: calls }, () => answer.scatter([...a], [...b], random));
      for (const draw of draws.slice(0, 20))
        expectConserved(call("scatter", a, b, random), [a, b], draw);
      return draws;
    };
    PAIRS.forEach((pair, n) =>
      expectIsotropic(
        call("scatter", ...pair, random),
        pair,
        scattered(pair, n === 0 ? 5000 : 500),
      ),
    );
    for (const v of [
      [0, 0, 0],
      [1, -2, 3],
    ])
      scattered([v, v], 1);
  },
  "a full cell": tryCrowd,
  "a few simulators in a cell"(answer, random): void {
    tryRate(answer, 3, 35_000, random);
    tryTwo(answer, random, PAIRS[0], 20.3, 1.01, 500);
    tryTwo(answer, random, PAIRS[1], 0.5, 100, 1000);
    for (const pair of PAIRS.slice(2)) tryTwo(answer, random, pair, 0.7, 2, 1000);
    const v = [1, 2, 3];
    for (let n = 0; n < 20; n++) {
      for (const cell of [[], [v], [[...v], [...v], [...v]]]) tryNone(answer, random, cell, 1, 10);
      tryNone(answer, random, [[...v], [...v]], 1, 0);
      tryNone(answer, random, PAIRS[0], 0, 10);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
