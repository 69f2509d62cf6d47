// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "17-lattice-boltzmann",
  `{ taus, viscosities, bgk, trt, filters, strouhal, spinning, faxen, attempts,
     misses: [100, 1000].map((Re, n) => Math.max(...cavityProfiles.y.map((y, k) =>
       Math.abs(profiles[n][Math.round(128 * y)] - cavityProfiles.u[Re][k])))) }`,
);
const offBy = (ours, reference) => Math.abs(ours / reference - 1);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("ν = (τ − ½)/3 to half a percent", () =>
  values.taus.forEach((tau, n) =>
    expect(offBy(values.viscosities[n], (tau - 0.5) / 3)).toBeLessThan(0.005),
  ));

test("BGK is of second order in a channel, and TRT is exact", () => {
  values.bgk.slice(1).forEach((error, n) => expect(values.bgk[n] / error).toBeCloseTo(4, 2));
  expect(Math.max(...values.trt)).toBeLessThan(1e-8);
});

test("the staggered grid and the lattice give the same drag, and the published one, within 1 %", () => {
  const [grid, lattice, published] = values.filters.map((row) => row["F / ηU"]);
  expect(offBy(lattice, grid)).toBeLessThan(0.01);
  expect(offBy(grid, published)).toBeLessThan(0.01);
  expect(offBy(lattice, published)).toBeLessThan(0.01);
});

test("the cavity misses the table by under 0.01 at Re = 100, and by about 0.02 at 1000", () => {
  expect(values.misses[0]).toBeLessThan(0.01);
  expect(values.misses[1]).toBeCloseTo(0.02, 2);
});

test("the Strouhal number is in the published interval", () =>
  expect(values.strouhal).toBeCloseTo(0.3, 2));

test("the drag is within 3 %, and the lift is linear in the spin and about half the ideal one", () => {
  expect(offBy(values.spinning[0].drag, 5.5795)).toBeLessThan(0.03);
  const { x, y } = figures.magnus.measured;
  for (const n of [1, 2, 3]) expect(y[n] / (3 * Math.PI * x[n])).toBeCloseTo(0.5, 1);
});

test("the disk reaches Faxén's speed within a few percent", () =>
  expect(offBy(figures.settling.measured.y.at(-1), values.faxen)).toBeLessThan(0.03));

test("BGK fails under the lid on 48 sites, TRT saves that, and fails on 24", () =>
  expect(values.attempts.map(({ outcome }) => outcome)).toEqual([
    expect.stringMatching(/unstable .* first at \([\d.]+, 4[5-7]\.5\)/),
    "It ran.",
    expect.stringContaining("unstable"),
  ]));
