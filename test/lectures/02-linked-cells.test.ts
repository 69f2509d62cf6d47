// Each test is a claim that the lecture's prose makes.
import { lennardJones } from "statphys/md";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "02-linked-cells",
  `{
    FIRST: [...nine.FIRST], LIST: [...nine.LIST], slow, fast, trials, integral, direct,
    model: skins.map(model),
    visits: [1, 2].map((l) => {
      const seen = Array.from(sample.masses, (_, i) => new Array<number>(i + 1).fill(0));
      visitByCells(sample, l, (i, j) => seen[Math.max(i, j)][Math.min(i, j)]++);
      const distinct = (list: number[]) => [...new Set(list)].sort();
      return {
        pairs: distinct(seen.flatMap((row) => row.slice(0, -1))),
        selves: distinct(seen.map((row) => row.at(-1))),
      };
    }),
  }`,
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the last cell's chain is 8, 7, 5, 4", () => {
  const { FIRST, LIST } = values;
  expect([FIRST[3], LIST[8], LIST[7], LIST[5], LIST[4]]).toEqual([8, 7, 5, 4, -1]);
});

test("cells find every pair with about 20 tries an atom at any N, of which a third count", () => {
  const { slow, fast } = values;
  expect(fast.map(({ found }) => found)).toEqual(slow.map(({ found }) => found));
  for (const tries of figures.cost.cells.y) expect(Math.abs(tries - 22)).toBeLessThan(3);
  expect(slow.at(-1).tried / fast.at(-1).tried).toBeGreaterThan(200);
  expect(fast.at(-1).found / fast.at(-1).tried).toBeCloseTo(1 / 3, 1);
});

test("the best skin is near 0.3, where it about halves the work, as the estimate says", () => {
  const { x, y } = figures.skin.measured;
  const least = Math.min(...y);
  expect(Math.abs(x[y.indexOf(least)] - 0.3)).toBeLessThanOrEqual(0.15);
  expect(least / 19.7).toBeCloseTo(0.54, 1);
  y.forEach((cost, n) => expect(Math.abs(cost / values.model[n] - 1)).toBeLessThan(0.15));
});

test("the gas follows Boltzmann's factor, and the liquid has three shells", () => {
  const { "ρ = 0.02": gas, "ρ = 0.8": liquid } = figures["radial-distribution"];
  gas.x.forEach((r, n) => {
    if (r < 1.05 || r > 2.5) return; // on the steep flank, a bin's mean is not its middle
    const expected = Math.exp(-lennardJones().energy(r * r) / 1.5);
    // The first correction in the density is a few percent.
    expect({ mean: gas.y[n], error: gas.error_y.array[n] }).toAgreeWith(expected, 0.04 * expected);
  });
  const { x, y } = liquid;
  const peakIn = (low, high) =>
    x[y.indexOf(Math.max(...y.filter((_, n) => x[n] > low && x[n] < high)))];
  expect([peakIn(0, 1.5), peakIn(1.5, 2.5), peakIn(2.5, 3.4)]).toEqual(
    [1.08, 2.08, 3.05].map((r) => expect.closeTo(r, 0.5)),
  );
  expect(Math.max(...y)).toBeGreaterThan(Math.max(...gas.y));
  expect(Math.max(...y.filter((_, n) => x[n] < 0.85))).toBeLessThan(0.01);
});

test("g(r) gives the energy", () => expect(values.integral).toBeCloseTo(values.direct.mean, 2));

test("one or two cells a side find too many pairs, and eight too few", () => {
  const signs = values.trials.map((row) => Math.sign(row["pairs found"] - row["true number"]));
  expect(signs).toEqual([1, 1, 0, 0, -1]);
});

test("one cell counts a pair nine times and meets each atom itself; two count up to four times", () =>
  expect(values.visits).toEqual([
    { pairs: [9], selves: [4] },
    { pairs: [1, 2, 4], selves: [0] },
  ]));
