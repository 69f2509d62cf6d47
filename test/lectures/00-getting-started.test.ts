// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "00-getting-started",
  `{
    step: inArgon("0.005 sigma * sqrt(mass / epsilon) to fs"),
    density: inArgon("0.75 mass / sigma^3 to g/cm^3"),
    unitOfPressure: inArgon("epsilon / sigma^3 to MPa"),
    coverage: [coverage(textbook), coverage(estimate)],
    pressure: estimate(series.pressure),
    textbookPressure: textbook(series.pressure),
    blowUp: (() => { try { new MolecularDynamics(sheet, { potential: lennardJones(), dt: 0.1 }).run({ steps: 6000 }) } catch (error) { return error.message } })(),
  }`,
);
const ofTrials = (share) => ({ mean: share, error: Math.sqrt((share * (1 - share)) / 400) });

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the library follows the formula up to the cutoff, where 1.6 % of the well is left", () => {
  const { x, y } = figures["lennard-jones"].library;
  const u = (r) => 4 * (r ** -12 - r ** -6);
  expect(y).toEqual(x.map((r) => expect.closeTo(r < 2.5 ? u(r) : 0, 12)));
  expect(x.filter((r) => r > 2.5)).toHaveLength(2);
  expect(u(2.5)).toBeCloseTo(-0.016, 3);
});

test("in argon a step is 11 fs, and the liquid a little denser than water", () => {
  expect(Math.round(parseFloat(values.step))).toBe(11);
  expect(parseFloat(values.density)).toBeCloseTo(1.26, 2);
});

test("the textbook error bar covers one time in four, and estimate near 95 %", () => {
  expect(ofTrials(values.coverage[0])).toAgreeWith(0.251); // erf(2/√78)
  expect(ofTrials(values.coverage[1])).toAgreeWith(0.945); // with 39 blocks, Student's t
});

test("blocking rises from the textbook error to the true one, six times larger", () => {
  const { x, y, error_y } = figures.blocking.blocking;
  const at = x.indexOf(2048);
  expect(y[0] * 1024).toBeCloseTo(1, 1);
  expect({ mean: y[at] * 1024, error: error_y.array[at] * 1024 }).toAgreeWith(Math.sqrt(39));
});

test("the pressure is the published one, about 40 MPa, to about two percent", () => {
  expect(values.pressure).toAgreeWith(0.9897, 3 / 256);
  expect(Math.abs(values.pressure.mean * parseFloat(values.unitOfPressure) - 40)).toBeLessThan(4);
  expect(Math.abs(values.pressure.error - 0.02)).toBeLessThan(0.012);
  expect(values.pressure.error / values.textbookPressure.error).toBeGreaterThan(4);
});

test("dt = 0.1 gives an error that says what to change", () =>
  expect(values.blowUp).toContain("smaller dt"));
