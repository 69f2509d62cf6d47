// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "14-zeno-bouncing-ball",
  "{ t, zeno, collapsed: collapse.time, cooled, rattles: [0.07, 0.08].map(rattle) }",
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the loop, the formula and the collapse all give 4.06 s", () => {
  expect(values.zeno).toBeCloseTo(4.06, 2);
  expect([values.t, values.collapsed]).toEqual([
    expect.closeTo(values.zeno, 8),
    expect.closeTo(values.zeno, 8),
  ]);
});

test("the time left falls geometrically through over ten orders of magnitude", () => {
  const { x, y } = figures.approach["every fourth bounce"];
  x.forEach((n, k) => expect(y[k] / (y[0] * 0.8 ** (n - 1))).toBeCloseTo(1, 1));
  expect(y[0] / y.at(-1)).toBeGreaterThan(1e10);
});

test("three rods collapse below the threshold, and above it part after ⌊π/θ⌋ collisions", () => {
  const { x, y } = figures["three-rods"].simulation;
  expect(values.rattles).toEqual([null, 10]);
  expect(y).toEqual(x.map((e) => Math.floor(Math.PI / Math.acos((1 + e) / (4 * Math.sqrt(e))))));
});

test("the soft and the hard ball reach nearly the same heights, and rest from near 4 s", () => {
  for (const name of ["hard, with TC", "spring and dashpot"]) {
    const { x, y } = figures["soft-and-hard"][name];
    const peaks = y.filter((height, n) => height > y[n - 1] && height >= y[n + 1]).slice(0, 4);
    expect(peaks).toEqual([1, 2, 3, 4].map((n) => expect.closeTo(0.64 ** n, 1.8)));
    expect(Math.abs(x[y.findLastIndex((height) => height > 2e-4)] - 4)).toBeLessThan(0.25);
  }
});

test("the resting ball hops between e² and 1 times g t_c²/8", () => {
  const { x, y } = figures["contact-time"].simulation;
  x.forEach((tc, n) => expect(Math.abs(y[n] / ((9.81 * tc * tc) / 8) - 0.82)).toBeLessThan(0.18));
});

test("the gas collapses without TC, does not depend on a small t_c, and stays too warm with a large one", () => {
  const [bare, smallest, ...rest] = values.cooled.map(({ temperature }) => temperature);
  expect(bare).toContain("collapse");
  for (const { mean, error } of rest.slice(0, 2)) {
    expect({ mean, error: Math.hypot(error, smallest.error) }).toAgreeWith(smallest.mean);
  }
  expect(rest[2].mean).toBeGreaterThan(3 * smallest.mean);
  expect(values.cooled.map(({ warns }) => warns)).toEqual([false, false, false, false, true]);
});
