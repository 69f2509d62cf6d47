import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import {
  parabola,
  trySize,
  tryTable,
  well,
  type Curve,
} from "../../exercises/01-molecular-dynamics/lookup.check.js";
import type * as Answer from "./lookup.js";

const RANGES = [
  [0, 1],
  [0.9, 2.5],
  [3, 3.01],
  [1e-4, 3e-4],
  [200, 5000],
];

/** A `shape` on 0 to 1, laid over the range of a table. */
function stretched(shape: (x: number) => number, height: number, from: number, to: number): Curve {
  return { u: (r2) => height * shape((r2 - from ** 2) / (to ** 2 - from ** 2)), from, to };
}

/** Entries that follow no curve: at the points, just beside them, and between. */
function tryAnyTable(
  answer: typeof Answer,
  from: number,
  to: number,
  size: number,
  random: Random,
): void {
  const table = Array.from({ length: size + 1 }, () => random.uniform(-9, 9));
  table[random.integer(0, size)] = 0;
  const expectAt = (r2: number, expected: number): void =>
    expectClose({
      input: call("lookUp", table, from, to, r2),
      expected,
      actual: answer.lookUp([...table], from, to, r2),
      tolerance: 1e-8,
    });
  expectAt(to ** 2, table[size]);
  for (const n of [0, random.integer(0, size - 1), size - 1]) {
    for (const share of [0, 1e-7, random.uniform(), 1 - 1e-7]) {
      const r2 = from ** 2 + ((n + share) / size) * (to ** 2 - from ** 2);
      expectAt(r2, (1 - share) * table[n] + share * table[n + 1]);
    }
  }
}

export default {
  makeTable(answer, random): void {
    for (const size of [1, 99_999]) tryTable(answer, well(random), size);
    for (const [from, to] of RANGES) {
      const u = (r2: number): number => Math.cos((5 * r2) / to ** 2);
      for (let n = 0; n < 8; n++) tryTable(answer, { u, from, to }, random.integer(1, 200));
    }
  },
  lookUp(answer, random): void {
    for (const [from, to] of RANGES)
      for (const size of [1, 2, 49, random.integer(3, 200)])
        tryAnyTable(answer, from, to, size, random);
    tryAnyTable(answer, 0.8, 2.5, 99_999, random);
  },
  sizeFor(answer, random): void {
    trySize(answer, well(random), 30_000);
    // Through an octave, for an answer that doubles the size.
    for (const smallest of [5, 17, 130, 150, 170, 190, 215, 240])
      trySize(answer, parabola(random), smallest);
    const top = random.uniform(0.4, 0.6);
    const shapes = [
      (x: number): number => Math.exp(8 * x),
      (x: number): number => 1 / (1 + (30 * (x - top)) ** 2),
    ];
    for (const shape of shapes) {
      trySize(answer, stretched(shape, 1e-5, 0.01, 0.03), random.integer(1000, 2000));
      trySize(answer, stretched(shape, -1e6, 20, 50), random.integer(1000, 2000));
    }
  },
} satisfies HiddenChecks<typeof Answer>;
