// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "15-contact-dynamics",
  `{ restsFrom: ball.restsFrom, force: ball.force, zeno, settled, hasty, patient, period, standing,
     normalForces: loaded.map((contact) => contact.normalForce),
     fall: (walk.height[0] - walk.height.at(-1)) * period / walk.time.at(-1) }`,
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the ball rests within 0.01 s of Zeno's time, and the floor then carries its weight", () => {
  expect(Math.abs(values.restsFrom - values.zeno)).toBeLessThan(0.01);
  expect(values.force).toBeCloseTo(9.81, 8);
});

test("the block sticks up to tan θ = μ, and the sphere rolls up to 1.05", () => {
  const { block, sphere } = figures.slope;
  block.x.forEach((slope, n) => {
    const sliding = Math.max(0, slope - 0.3) / Math.hypot(slope, 1);
    const rolling = ((5 / 7) * slope) / Math.hypot(slope, 1);
    expect(block.y[n]).toBeCloseTo(sliding, 8);
    expect(sphere.y[n]).toBeCloseTo(slope < 1.05 ? rolling : sliding, 8);
  });
});

test("a stack of 20 takes some 20² sweeps to carry the weight above each contact", () => {
  figures.stack["1000 sweeps"].y.forEach((force, i) => expect(force).toBeCloseTo(20 - i, 1));
  expect(figures.stack["100 sweeps"].y[0]).toBeLessThan(15);
});

test("the pile of 500 is at rest, on floor and sides, with very uneven forces", () => {
  const { settled, normalForces } = values;
  expect(settled["kinetic energy"]).toBeLessThan(1e-2); // of some 1,500 that it lost in falling
  expect(settled["deepest overlap"]).toBeLessThan(0.01);
  expect((settled["on the floor"] + settled["on the sides"]) / 500).toBeCloseTo(1, 2);
  expect(Math.abs(settled["on the sides"])).toBeLessThan(50);
  const mean = normalForces.reduce((a, b) => a + b) / normalForces.length;
  expect(Math.max(...normalForces)).toBeGreaterThan(4 * mean);
});

test("five sweeps make the stack ring, and 2,000 do not", () => {
  for (const force of values.patient) expect(force).toBeCloseTo(20, 2);
  expect(Math.max(...values.hasty.slice(60))).toBeGreaterThan(30);
  expect(Math.min(...values.hasty.slice(60))).toBeLessThan(10);
});

test("the library's floor carries a stack of 200 to 1 %, after a few times 200 sweeps", () => {
  for (const force of values.standing.onFloor) expect(Math.abs(force - 200)).toBeLessThan(2);
  expect(values.standing.sweeps[0]).toBeLessThan(10 * 200);
});

test("the woodpecker has the published period to 1 %, and falls 2 cm in it", () => {
  expect(Math.abs(values.period / 0.1452 - 1)).toBeLessThan(0.01);
  expect(values.fall).toBeCloseTo(0.02, 2);
  const { "bird β": bird, "sleeve α": sleeve } = figures.woodpecker;
  const leaningBack = sleeve.y.filter((_, n) => bird.y[n] < -0.3);
  expect(Math.max(...leaningBack) - Math.min(...leaningBack)).toBeLessThan(0.002);
});
