// Each test is a claim that the lecture's prose makes.
import { LatticeBoltzmann } from "statphys/lbm";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";
import { sceneOf } from "../helpers/scene.js";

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

test("BGK fails under the lid on 48 sites, TRT keeps that running, and fails on 24", () =>
  expect(values.attempts.map(({ outcome }) => outcome)).toEqual([
    expect.stringMatching(/unstable .* first at \([\d.]+, 4[5-7]\.5\)/),
    "It ran.",
    expect.stringMatching(/unstable.*use more sites, which raises τ\.$/),
  ]));

/** A stream from the left, periodic across, round one shape. */
function stream(size, speed, tau, shape, velocity = () => [speed, 0]) {
  const sides = { left: { velocity: [speed, 0] }, right: "outlet" };
  return new LatticeBoltzmann({ size, velocity }, { tau, sides, obstacles: [{ shape }] });
}
const swing = (values) => Math.max(...values) - Math.min(...values);

test("in an open stream, 20 diameters wide, the Strouhal number is about 0.17", () => {
  const shape = (x, y) => Math.hypot(x - 100, y - 120) < 6;
  const nudged = (x, y) => [0.08, 0.04 * Math.exp(-((x - 120) ** 2 + (y - 120) ** 2) / 200)];
  const open = stream([260, 240], 0.08, 0.5 + (3 * 0.08 * 12) / 100, shape, nudged);
  open.run({ steps: 6000 });
  const { time, v } = open.run({
    steps: 3600,
    every: 5,
    observe: { v: () => open.velocityAt(125, 120)[1] },
  });
  const rises = time.filter((_, n) => v[n] > 0 && v[n - 1] <= 0);
  expect(((rises.length - 1) / swing(rises)) * (12 / 0.08)).toBeCloseTo(0.17, 2);
});

test("Play: the plate has a best tilt, with a steady wake; at twice that and τ = 0.53 it sheds", () => {
  const [flat, best, steep, shedding] = [
    [0.2, 0.56],
    [0.35, 0.56],
    [0.7, 0.56],
    [0.7, 0.53],
  ].map(([tilt, tau]) => {
    const [c, s] = [Math.cos(tilt), -Math.sin(tilt)];
    const plate = (x, y) =>
      Math.abs((x - 40) * c + (y - 30) * s) < 12 && Math.abs((y - 30) * c - (x - 40) * s) < 1.5;
    const tunnel = stream([160, 60], 0.06, tau, plate);
    tunnel.run({ steps: 3000 });
    const [drag, lift] = tunnel.loads[0].force;
    const { v } = tunnel.run({
      steps: 1000,
      every: 20,
      observe: { v: () => tunnel.velocityAt(90, 30)[1] / 0.06 },
    });
    expect(tunnel.warnings).toEqual([]);
    return { ratio: lift / drag, swing: swing(v) };
  });
  expect(best.ratio).toBeGreaterThan(Math.max(flat.ratio, steep.ratio));
  expect(best.swing).toBeLessThan(0.02);
  expect(shedding.swing).toBeGreaterThan(0.5);
});

test("the panel: the cylinder sheds vortices once Re is raised", () => {
  const [slow, fast] = [20, 70].map((reynolds) => {
    const scene = sceneOf("17-lattice-boltzmann", { reynolds }, 1200);
    const { lattice } = scene.state();
    expect(scene.readout()).not.toContain("Too fast");
    return swing(
      lattice.run({
        steps: 1000,
        every: 20,
        observe: { v: () => lattice.velocityAt(60, 30)[1] / 0.05 },
      }).v,
    );
  });
  expect(slow).toBeLessThan(0.02);
  expect(fast).toBeGreaterThan(0.5);
});
