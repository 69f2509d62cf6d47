// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "13-inelastic-collisions",
  "{ lumpiness: [large.start, large.frames.at(-1)].map(lumpiness) }",
);
const overHaff = ({ x, y }) => y.map((T, n) => T * (1 + x[n]) ** 2);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test.each([
  ["smooth", 1],
  ["gripping", 0],
])("a %s disk loses the energy of the formula, 9.5 percent head on", (name, et) => {
  const { x, y } = figures["energy-loss"][name];
  expect(y).toEqual(
    x.map((s) => expect.closeTo(0.095 * (1 - s * s) + ((1 - et * et) * s * s) / 6, 12)),
  );
});

test.each(["disks", "spheres"])("%s cool within a few percent of Haff's law", (name) => {
  for (const ratio of overHaff(figures.haff[name])) expect(Math.abs(ratio - 1)).toBeLessThan(0.05);
});

test("the large gas follows the law at first, and ends far too warm and in clusters", () => {
  const ratios = overHaff(figures.clustering["8,000 disks"]);
  expect(ratios[0]).toBeCloseTo(1, 1);
  expect(ratios.at(-1)).toBeGreaterThan(5);
  expect(values.lumpiness[0]).toBeLessThan(1);
  expect(values.lumpiness[1]).toBeGreaterThan(5);
});

test("the small gas keeps to it, with its noise, through about eight orders of magnitude", () => {
  const small = figures.clustering["60 disks"];
  expect(Math.abs(Math.log10(small.y.at(-1)) + 8)).toBeLessThan(1);
  for (const ratio of overHaff(small)) expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.LN2);
});
