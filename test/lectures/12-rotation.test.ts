// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "12-rotation",
  "{ ets, bounces, disks, spheres, corners, speeds: [smooth, superball].map((run) => run.frames.at(-1).velocities[0]) }",
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("one bounce follows the formulas, and at e_t = 0 rolls at 5/7", () => {
  const close = (value) => expect.closeTo(value, 12);
  expect(values.bounces).toEqual(
    values.ets.map((et) => ({
      speed: close(1 - (2 / 7) * (1 - et)),
      rim: close((5 / 7) * (1 - et)),
      energy: close(1 - (1 - et * et) / 7),
    })),
  );
});

test("the superball bounces where predicted, and returns with 97 % of its speed", () => {
  const { x } = figures.superball["perfectly rough"];
  expect([3, 7, 11].map((time) => x[time * 20 - 1])).toEqual(
    values.corners.map((corner) => expect.closeTo(corner, 9)),
  );
  expect(values.speeds).toEqual([1, expect.closeTo(-0.97, 2)]);
});

test.each([
  ["disks", 2 / 3],
  ["spheres", 1 / 2],
])("both temperatures of %s end at %f", (name, share) => {
  for (const series of Object.values(values[name])) expect(series.at(-1)).toAgreeWith(share, 0.005);
});

test("the cross product creates energy at every turn, and the projection none", () => {
  const { "u × n": wrong, "u − (u·n)n": right } = figures.misprint;
  expect(wrong.y).toEqual(wrong.y.toSorted((a, b) => a - b));
  expect(wrong.y.at(-1)).toBeGreaterThan(1000);
  expect(right.y).toEqual(right.y.map(() => expect.closeTo(1, 10)));
});
