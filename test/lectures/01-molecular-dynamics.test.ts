// Each test is a claim that the lecture's prose makes.
import { lennardJones } from "statphys/md";
import { fitLine } from "statphys/stats";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "01-molecular-dynamics",
  "{ gaps, lambda, returns, tails, attempts }",
);
const power = ({ x, y }, from = 0, to = x.length) =>
  fitLine(x.slice(from, to).map(Math.log), y.slice(from, to).map(Math.log)).slope.mean;

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("Euler's energy ends 500 times too large, and Verlet's stays within Δt²/4", () => {
  const { Euler, Verlet } = figures.oscillator;
  expect(Math.round(Euler.y.at(-1) / 100)).toBe(5);
  expect(Math.max(...Verlet.y)).toBeCloseTo(0.0025, 6);
});

test("the lecture's program and the library differ by rounding", () => {
  for (const { gap } of values.gaps) expect(gap).toBeLessThan(1e-12);
});

test("the copies part tenfold in under a unit of time, and by an atom's size at t = 10", () => {
  const { x, y } = figures.chaos.measured;
  expect(values.lambda).toBeGreaterThan(Math.LN10);
  expect(y[x.findIndex((t) => t >= 10)]).toBeGreaterThan(0.9);
});

test("the liquid retraces its path until chaos catches up", () => {
  const [short, medium, long] = values.returns.map((row) => row["misses its start by"]);
  expect([short < 1e-11, medium < 1e-3, long > 0.5]).toEqual([true, true, true]);
});

test("only the force-shifted error goes as Δt² throughout, and the plain one does not fall", () => {
  const { plain, shift, "force-shift": smooth } = figures["energy-error"];
  expect(lennardJones({ truncation: "plain" }).energy(6.25)).toBeCloseTo(-0.016, 3);
  expect(Math.abs(power(smooth) - 2)).toBeLessThan(0.1);
  expect(Math.abs(power(plain, 0, 6))).toBeLessThan(0.1);
  expect(shift.y[0] / smooth.y[0]).toBeGreaterThan(1.5);
  expect(shift.y[5] / smooth.y[5]).toBeLessThan(1.4);
});

test("the cutoff changes the energy by 7 %, and with the tail by under half a percent", () => {
  const change = (key) => Math.abs(values.tails[0][key] / values.tails.at(-1)[key] - 1);
  expect(change("U / N")).toBeCloseTo(0.07, 2);
  expect(change("with the tail")).toBeLessThan(0.005);
});

test("tables follow their powers, and 1,000 cubics beat 10,000 lines", () => {
  const { linear, cubic } = figures["table-error"];
  expect(power(linear, 1)).toBeCloseTo(-2, 1);
  expect(power(cubic, 1)).toBeCloseTo(-3, 1);
  expect(cubic.y[2]).toBeLessThan(linear.y[4]);
});

test("too long a step lets the energy stray, and a longer one blows it up", () => {
  const [fine, straying, broken] = values.attempts.map(({ outcome }) => outcome);
  const range = (outcome) => Number(outcome.split(" ").at(-1));
  expect(range(straying)).toBeGreaterThan(4 * range(fine));
  expect(broken).toMatch(/too large for dt.*closest particles/);
});
