// Each test is a claim that the lecture's prose makes.
import { Dsmc, uniformGas, variableHardSphereModel } from "statphys/dsmc";
import { argonGas, rarefiedCouette } from "statphys/literature";
import { expect, test, vi } from "vitest";
import { misfit, runLecture } from "../helpers/lecture.js";
import { sceneOf } from "../helpers/scene.js";
import { SEED } from "../helpers/seed.js";

const { values, figures, faults } = await runLecture(
  "18-dsmc",
  `{ H, leastH, walls, knudsens, stresses, fluxes, flows,
     fluid: knudsens.map(inFluid), slip: knudsens.map(withSlip) }`,
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("H falls, and almost nothing is left after four collisions", () => {
  const excess = values.H.map((H) => H - values.leastH);
  for (let n = 0; n < 8; n++) expect(excess[n + 1]).toBeLessThan(excess[n]);
  expect(Math.abs(excess[16])).toBeLessThan(0.02 * excess[0]);
});

test("the fourth moment follows its exact equation", () =>
  expect(misfit(figures["krook-wu"].measured, (t) => 15 - 6 * Math.exp(-t / 3))).toBeLessThan(3));

test("the Gaussian wall cools the gas to about ¾, and the flux-weighted one does not", () => {
  expect(values.walls[0].T).toAgreeWith(0.75, 0.02);
  expect(values.walls[1].T).toAgreeWith(1);
});

test("at Kn = 0.1 the middle follows the line with slip, and at 10 the gas hardly moves", () => {
  const withSlip = (x) => (0.8 * (x - 0.5)) / values.slip[0];
  const middle = (x) => Math.abs(x - 0.5) < 0.25;
  expect(misfit(figures.slip["Kn = 0.1"], withSlip, middle)).toBeLessThan(3);
  expect(Math.max(...figures.slip["Kn = 10"].y)).toBeLessThan(0.08);
});

test("the stress is the published one; Navier–Stokes is a fifth too high, and slip repairs it", () => {
  const { knudsens, stresses, fluid, slip } = values;
  const { knudsen: xs, stress: ys } = rarefiedCouette;
  for (let n = 1; n < knudsens.length; n++) {
    const k = xs.findIndex((x) => x > knudsens[n]);
    const share = Math.log(knudsens[n] / xs[k - 1]) / Math.log(xs[k] / xs[k - 1]);
    const published = ys[k - 1] + share * (ys[k] - ys[k - 1]);
    expect(stresses[n]).toAgreeWith(published, 0.02 * published);
  }
  expect(stresses[0]).toAgreeWith(fluid[0] / 1.2, 0.002);
  for (const n of [0, 1, 2])
    expect(stresses[n]).toAgreeWith(fluid[n] / slip[n], (0.03 * fluid[n]) / slip[n]);
});

test("the jumps take 30 % off the heat flux at Kn = 0.1", () => {
  const { measured, Fourier, "with jumps": withJumps } = values.fluxes;
  expect(measured).toAgreeWith(withJumps);
  expect(withJumps / Fourier).toBeCloseTo(0.7, 2);
});

test("the flow has a minimum near Kn = 1", () => {
  const flows = values.flows.map(({ mean }) => mean); // at Kn = 0.1, 0.2, 0.45, 0.9, 2, 4.5, 10
  const least = flows.indexOf(Math.min(...flows));
  expect([2, 3, 4]).toContain(least);
  expect(Math.min(flows[0], flows[6])).toBeGreaterThan(1.15 * flows[least]);
});

test("the free path in air is about 70 nm at the ground, 14 cm at 100 km and 3 m at 120 km", () => {
  // Pascals and kelvins of the U.S. Standard Atmosphere, 1976, and molecules of 0.365 nm.
  const [ground, low, high] = [
    [101_325, 288.15],
    [3.201e-2, 195.08],
    [2.538e-3, 360],
  ].map(([p, T]) => (1.380649e-23 * T) / (Math.SQRT2 * Math.PI * 3.65e-10 ** 2 * p));
  expect(ground).toBeCloseTo(7e-8, 8);
  expect(low).toBeCloseTo(0.14, 2);
  expect(high).toBeCloseTo(3, 0);
});

test("Play: thinner argon takes less of the lid's speed, and the warning comes above 10²⁶", () => {
  const { mass, diameter, omega, temperature } = argonGas;
  const wall = { temperature };
  const [thin, usual, dense, denser] = [1e24, 1e25, 1e26, 1.5e26].map((density) => {
    const gas = {
      box: [5e-7, 5e-7],
      count: 5000,
      density,
      temperature,
      mass,
      boltzmann: 1.380649e-23,
      seed: SEED,
    };
    const cavity = new Dsmc(uniformGas(gas), {
      crossSection: variableHardSphereModel({ diameter, omega, temperature }),
      sides: { left: wall, right: wall, bottom: wall, top: { temperature, velocity: [200, 0, 0] } },
      seed: SEED,
      onWarning() {},
    });
    cavity.run({ steps: 300 });
    return cavity;
  });
  expect([dense.warnings, denser.warnings]).toEqual([
    [],
    [expect.stringContaining("the cells are")],
  ]);
  const [less, more] = [thin, usual].map(
    (cavity) => cavity.measure({ steps: 4000, every: 2, bins: [1, 15] }).velocity.x[14],
  );
  expect(more.mean - less.mean).toBeGreaterThan(4 * Math.hypot(more.error, less.error));
  expect([thin.warnings, usual.warnings]).toEqual([[], []]);
});

test("the panel: the slip grows with Kn until the gas hardly follows, and no setting warns", () => {
  const warn = vi.spyOn(console, "warn");
  const [dense, middle, thin] = [0.03, 0.5, 10].map((knudsen) => {
    const { y } = sceneOf("18-dsmc", { knudsen, speed: 2 }, 1500).plot().data[0];
    return (y.at(-1) - y[0]) / 4;
  });
  expect(dense).toBeGreaterThan(0.75);
  expect(middle).toBeLessThan(0.65);
  expect(thin).toBeLessThan(0.2);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});
