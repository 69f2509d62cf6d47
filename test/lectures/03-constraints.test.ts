// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "03-constraints",
  "{ f: chain.degreesOfFreedom, comparison, measured, outcomes, stretch: Math.max(...hinged.stretch, ...rigid.stretch) }",
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("Newton's method doubles the digits, and SHAKE is slow on a triangle", () => {
  const {
    "together, 3 bonds": newton,
    "SHAKE, 2 bonds": two,
    "SHAKE, 3 bonds": three,
  } = figures.convergence;
  newton.y.slice(1).forEach((error, n) => expect(error).toBeLessThan(newton.y[n] ** 2));
  expect(three.y.length).toBeGreaterThan(5 * two.y.length);
});

test("bonds hold to 1e-10, and only three of them hold the angle", () => {
  const range = ({ y }) => Math.max(...y) - Math.min(...y);
  expect(values.stretch).toBeLessThan(1e-10);
  expect(range(figures["bond-angle"]["two bonds"])).toBeGreaterThan(20);
  expect(range(figures["bond-angle"]["three bonds"])).toBeLessThan(1e-6);
});

test("springs blow up beyond ωΔt = 2, and need steps roughly five and fifteen times shorter", () => {
  const { "k = 10⁵": stiff, "k = 10⁴": soft, constraints } = figures["time-step"];
  expect([stiff, soft, constraints].map(({ x }) => x.at(-1))).toEqual([0.004, 0.008, 0.016]);
  const shorter = ({ y }) => Math.sqrt(y[1] / constraints.y[1]);
  expect(Math.abs(Math.log(shorter(soft) / 5))).toBeLessThan(Math.LN2);
  expect(Math.abs(Math.log(shorter(stiff) / 15))).toBeLessThan(Math.LN2);
});

test("the chain has the published temperature and size, and shrinks as it cools", () => {
  expect(values.f).toBe(21);
  expect(values.comparison).toHaveLength(3);
  for (const row of values.comparison) {
    for (const key of ["T", "size"]) {
      const [ours, theirs] = [row[key], row[`published ${key}`]];
      expect({ ...ours, error: Math.hypot(ours.error, theirs.error) }).toAgreeWith(theirs.mean);
    }
  }
  const sizes = values.measured.map(({ size }) => size.mean);
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
});

test("SHAKE fails beyond a speed of 10, and a straight molecule is refused", () => {
  expect(values.outcomes.map(({ outcome }) => outcome)).toEqual([
    "It ran.",
    expect.stringContaining("SHAKE did not converge"),
    expect.stringContaining("use rigidMolecules"),
  ]);
});
