// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "10-event-driven",
  `{
    ours, library, work, blocks: blocks.collisions, again: [share(careless), share(meet)],
    meetings: pairs.map(([ri, vi, rj, vj]) => meet(plus(ri, -1, rj), plus(vi, -1, vj))),
  }`,
);
const at = ({ y, error_y }, n) => ({ mean: y[n], error: error_y.array[n] });

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("only the third pair meets, at 0.4", () =>
  expect(values.meetings).toEqual([null, null, expect.closeTo(0.4, 12)]));

test("the lecture's loop agrees with the library", () => {
  expect(values.ours).toEqual(values.library.map((time) => expect.closeTo(time, 10)));
});

test("partners arrive at the same time with over ten times less work", () => {
  const [plain, partners] = values.work;
  expect(partners.time).toBeCloseTo(plain.time, 5);
  expect(
    plain["predictions per collision"] / partners["predictions per collision"],
  ).toBeGreaterThan(10);
});

test("disks and unequal rods relax to Maxwell, and equal rods do not move", () => {
  const { disks, "rods of masses 1 and 3": unequal, "equal rods": equal } = figures.relaxation;
  expect(at(disks, 8)).toAgreeWith(3);
  expect(at(unequal, 20)).toAgreeWith(3, 0.1); // not quite there after 20 collisions
  expect(equal.y).toEqual(equal.y.map(() => expect.closeTo(1, 10)));
});

test("rods have Z = 1/(1 − η)", () => {
  const { simulation } = figures.rods;
  simulation.x.forEach((eta, n) => expect(at(simulation, n)).toAgreeWith(1 / (1 - eta)));
});

test("the careless root makes nearly half collide again, and the sign of b none", () => {
  expect(values.again).toEqual([expect.closeTo(0.47, 1), 0]);
});

test("the blocks count 31", () => expect(values.blocks).toBe(31));
