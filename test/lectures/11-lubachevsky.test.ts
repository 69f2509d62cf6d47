// Each test is a claim that the lecture's prose makes.
import { compressibilityFactor } from "statphys/literature";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "11-lubachevsky",
  "{ order, gaps, betweenEvents, half, rods: [threeRods(false)[1], threeRods(true)[1]] }",
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the heap gives the events in order", () => {
  expect(values.order.map(({ time }) => time)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9]);
});

test("a stale event collides at the distance −2, and the counter mends it", () => {
  expect(values.rods).toMatchObject([
    { time: 4, distance: -2 },
    { time: 2.5, distance: 1 },
  ]);
});

test("two schedulers agree to 1e-10 for 100 collisions, and part after several hundred", () => {
  expect(Math.max(...values.gaps.slice(0, 10))).toBeLessThan(1e-10);
  const parting = 10 * values.gaps.findIndex((gap) => gap > values.betweenEvents);
  expect(parting).toBeGreaterThan(300);
  expect(parting).toBeLessThan(1000);
});

test("a collision costs every pair, four or five times N, or a few dozen predictions", () => {
  const { "all-pairs": plain, partners, lubachevsky } = figures.cost;
  expect(plain.y.at(-1) / ((1024 * 1023) / 2)).toBeCloseTo(1, 1);
  expect(Math.abs(partners.y.at(-1) / 4096 - 4.5)).toBeLessThan(1);
  expect(Math.max(...lubachevsky.y)).toBeLessThan(80);
});

test.each([
  ["disks", 2],
  ["spheres", 3],
])("the pressure of %s is the published one, to a few parts in a thousand", (name, dimension) => {
  const { x, y, error_y } = figures["equation-of-state"][name];
  x.forEach((packingFraction, n) => {
    const Z = compressibilityFactor({ dimension, packingFraction });
    const ratio = { mean: y[n] / Z, error: error_y.array[n] / Z };
    expect(ratio).toAgreeWith(1, 1 / 500); // the published value is for infinitely many
    expect(ratio.error).toBeLessThan(0.003);
  });
});

test("the mean free time is 0.130 to a percent, counted or from Z", () => {
  for (const time of [values.half.freeTime, Math.sqrt(Math.PI) / (6 * (values.half.mean - 1))]) {
    expect(Math.abs(time / 0.1303 - 1)).toBeLessThan(0.01);
  }
});
