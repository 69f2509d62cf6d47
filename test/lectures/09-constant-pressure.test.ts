// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "09-constant-pressure",
  "{ ideal, slope, pressure: melt.pressure, densities, fit, routes, pulls }",
);
const [isotherm, piston, berendsen] = values.routes;

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the pressure is the ideal part less ∂U/∂V", () =>
  expect(values.ideal - values.slope).toBeCloseTo(values.pressure, 5));

test("Berendsen creeps up to the density, and the piston swings with a period somewhat below τ", () => {
  const turns = ({ y }) =>
    y.filter((rho, n) => rho === Math.max(...y.slice(Math.max(0, n - 12), n + 13))).length;
  const early = ({ y }) => Math.max(...y.slice(0, 50));
  expect(early(figures.response.piston)).toBeGreaterThan(early(figures.response.Berendsen));
  const period = 12 / turns(figures.response.piston);
  expect(period).toBeGreaterThan(0.5);
  expect(period).toBeLessThan(1.1);
});

test("both give ρ = 0.750 at P = 0.99, and ρ⁷ is nearly linear in P", () => {
  const { densities, fit } = values;
  for (const density of [densities[2], piston.ρ, berendsen.ρ]) expect(density).toAgreeWith(0.75);
  expect(fit.chiSquared).toBeLessThan(25);
  expect(densities[4].mean / densities[0].mean).toBeLessThan(1.2);
});

test("the piston's fluctuations match the isotherm's compressibility, and Berendsen's do not", () => {
  const error = Math.hypot(piston.κ.error, isotherm.κ.error);
  expect({ mean: piston.κ.mean, error }).toAgreeWith(isotherm.κ.mean);
  expect(error).toBeLessThan(0.1 * isotherm.κ.mean);
  expect(berendsen.κ.mean).toBeLessThan(isotherm.κ.mean / 3);
});

test("at T = 1 the liquid holds a low pressure and tears at none; at 0.7 it bears tension", () => {
  expect(values.pulls.map(({ outcome }) => outcome)).toEqual([
    expect.stringMatching(/^density 0\.6/),
    expect.stringMatching(/^density 0\.0|grows without end/),
    expect.stringContaining("grows without end"),
    expect.stringMatching(/^density 0\.7/),
  ]);
});
