import type { Random } from "statphys/core";
import { lookupTable } from "statphys/md";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./lookup.js";

/** A function of r², and the distances between which it is tabulated. */
export interface Curve {
  u: (r2: number) => number;
  from: number;
  to: number;
}

const usualRange = (random: Random): Omit<Curve, "u"> => ({
  from: random.uniform(0.7, 0.9),
  to: random.uniform(2, 3),
});

/** A smooth well. */
export function well(random: Random): Curve {
  const [width, bottom] = [random.uniform(2, 4), random.uniform(1.1, 1.4)];
  return {
    u: (r2) => (1 - Math.exp(-width * (Math.sqrt(r2) - bottom))) ** 2,
    ...usualRange(random),
  };
}

/** A barrier, which bends most in the middle of the table, and downwards. */
function barrier(random: Random): Curve {
  const top = random.uniform(2.2, 2.8);
  return { u: (r2) => Math.exp(-0.8 * (r2 - top) ** 2), ...usualRange(random) };
}

/** It bends equally everywhere. */
export const parabola = (random: Random): Curve => ({ u: (r2) => r2 * r2, ...usualRange(random) });

const linearTable = (
  energy: (r2: number) => number,
  from: number,
  cutoff: number,
  size: number,
): ((r2: number) => number) => {
  const table = lookupTable(
    { cutoff, energy, forceOverDistance: energy },
    { from, size, interpolation: "linear" },
  );
  return (r2) => table.energy(r2);
};

const between = (low: number, high: number, size: number): number[] =>
  Array.from({ length: size + 1 }, (_, n) => low + (n / size) * (high - low));

export function tryTable(answer: typeof Answer, { u, from, to }: Curve, size: number): void {
  expectClose({
    input: call("makeTable", u, from, to, size),
    expected: between(from ** 2, to ** 2, size).map(u),
    actual: answer.makeTable(u, from, to, size),
    mistakes: { "even-in-r": between(from, to, size).map((r) => u(r * r)) },
  });
}

function tryLookUp(answer: typeof Answer, size: number, random: Random): void {
  const { u, from, to } = well(random);
  const table = between(from ** 2, to ** 2, size).map(u);
  for (const r2 of [random.uniform(1, 4), random.uniform(1, 4), from ** 2, to ** 2]) {
    const actual = answer.lookUp([...table], from, to, r2);
    expectClose({
      input: call("lookUp", table, from, to, r2),
      expected: linearTable(u, from, to, size)(r2),
      actual,
      tolerance: 1e-9,
      mistakes: {
        ...(table.includes(actual) && { "no-interpolation": actual }),
        ...(r2 === to ** 2 && { "past-the-end": NaN }),
      },
    });
  }
}

/** Asks for a tolerance that a table of the size `smallest` meets, and one that is smaller does not. */
export function trySize(answer: typeof Answer, { u, from, to }: Curve, smallest: number): void {
  const errorAt = (size: number): number => {
    const table = linearTable(u, from, to, size);
    return between(from ** 2, to ** 2, 2 * size).reduce(
      (most, r2) => Math.max(most, Math.abs(table(r2) - u(r2))),
      0,
    );
  };
  const tolerance = errorAt(smallest) * (smallest / (smallest - 0.5)) ** 2;
  const size = answer.sizeFor(u, from, to, tolerance);
  expectThat(
    Number.isInteger(size) &&
      size > 0 &&
      size <= 3.03 * smallest &&
      errorAt(size) <= tolerance * 1.01,
    {
      input: call("sizeFor", u, from, to, tolerance),
      expected: `a whole number from about ${smallest} to three times that`,
      actual: size,
      mistakes: { "first-order": size > 5 * smallest },
    },
  );
}

export default {
  number: 3,
  title: "A lookup table",
  forbidden: ["lookupTable"],
  hints: [
    "Point n of the grid is at r² = from² + n × h, with h = (to² − from²)/size.",
    "In lookUp, (r2 − from²)/h has a whole part n, the interval, and a rest, the share of the way to point n + 1. Mind the very last point.",
    "For sizeFor, measure the error in the middle of each interval. Double the size until it is small enough, or use that it goes as 1/size².",
  ],
  mistakes: {
    "even-in-r":
      "Your points are evenly spaced in r. Then each lookup needs a square root; space them evenly in r².",
    "no-interpolation": "That is just an entry of the table. Draw a straight line to the next one.",
    "past-the-end": "At the last point there is no next entry. Use the last interval there.",
    "first-order":
      "That is far larger than needed. The error of a straight line goes as 1/size², so twice the size makes it four times smaller.",
  },
  checks: [
    {
      name: "makeTable",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryTable(answer, well(random), random.integer(2, 5));
      },
    },
    {
      name: "lookUp",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryLookUp(answer, random.integer(2, 5), random);
      },
    },
    {
      name: "sizeFor",
      points: 3,
      run(answer, random): void {
        trySize(answer, well(random), random.integer(8000, 12_000));
        trySize(answer, well(random), random.integer(500, 1000));
        trySize(answer, barrier(random), random.integer(2000, 4000));
        trySize(answer, parabola(random), 2);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
