// Each test is a claim that the lecture's prose makes.
import { canonicalTemperature, lennardJonesLiquid, maxwellVelocity } from "statphys/literature";
import { fitLine } from "statphys/stats";
import { expect, test } from "vitest";
import { misfit, runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "05-velocity-rescaling",
  `{
    f, weak, stochastic, droplets,
    later: isolated.temperature,
    frozen: broken.md.temperature,
    runs: runs.map((run) => ({
      temperature: estimate(run.temperature),
      energy: estimate(run.potentialEnergy).mean / crystal.count,
      ratio: varianceRatio(run.temperature),
    })),
  }`,
);
const { heatCapacity, energy } = lennardJonesLiquid;
const isolatedRatio = 1 - 1.5 / heatCapacity;

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the numbers in the text follow from f and the published heat capacity", () => {
  const numbers = [Math.sqrt(2 / values.f), heatCapacity, isolatedRatio].map((x) => x.toFixed(2));
  expect([...numbers, ((2 / 3) * heatCapacity).toFixed(1)]).toEqual([
    "0.08",
    "2.28",
    "0.34",
    "1.5",
  ]);
});

test("left alone, the lattice loses a good part of its temperature", () =>
  expect(values.later).toBeLessThan(0.75));

test("the gas relaxes in τ, and the liquid in 1.5τ", () => {
  const { "ideal gas": gas, liquid } = figures.relaxation;
  const decay = (time) => (t) => 1 + 0.5 * Math.exp(-t / time);
  expect(gas.y).toEqual(gas.x.map((t) => expect.closeTo(decay(1)(t), 3)));
  expect(misfit(liquid, decay(1.5))).toBeLessThan(2.5);
  expect(misfit(liquid, decay(1))).toBeGreaterThan(3);
});

test("all three have the right temperature, and the published energy to half a percent", () => {
  for (const run of values.runs) {
    expect(run.temperature).toAgreeWith(1, 1e-12);
    expect(Math.abs(run.energy / (energy - 1.5) - 1)).toBeLessThan(0.005);
  }
});

test.each(["rescaling", "Berendsen", "Bussi"])("one velocity is Maxwellian under %s", (name) => {
  const { density } = maxwellVelocity({ temperature: 1 });
  expect(misfit(figures["one-velocity"][name], density, (v) => Math.abs(v) < 2.2)).toBeLessThan(2);
});

test("only Bussi's temperature follows the Gamma distribution", () => {
  const { density } = canonicalTemperature({ temperature: 1, degreesOfFreedom: values.f });
  const { Bussi, Berendsen } = figures["temperature-distribution"];
  const central = (x) => Math.abs(x - 1) < 0.16;
  expect(misfit(Bussi, density, central)).toBeLessThan(2);
  expect(misfit(Berendsen, density, central)).toBeGreaterThan(10);
});

test("the variances are zero, about a fifth (half the width), and canonical", () => {
  const [rescaled, berendsen, bussi] = values.runs.map((run) => run.ratio);
  expect(rescaled.mean).toBeLessThan(1e-20);
  expect(berendsen.mean).toBeCloseTo(0.21, 1);
  expect(bussi).toAgreeWith(1);
});

test("Berendsen climbs from near zero towards the isolated system, and Bussi stays at 1", () => {
  const means = values.weak.map((ratio) => ratio.mean);
  expect(means).toEqual(means.toSorted((a, b) => a - b));
  expect(means[0]).toBeLessThan(0.03);
  expect(values.weak.at(-1)).toAgreeWith(isolatedRatio, 0.02); // τ = 1 is not yet infinite
  for (const ratio of values.stochastic) expect(ratio).toAgreeWith(1);
});

test("the drift grows exponentially from half a percent to over four fifths, unless it is left alone", () => {
  const { "scaling v": broken, "scaling v − V": mended } = figures["flying-ice-cube"];
  expect(mended.y).toEqual(mended.y.map(() => expect.closeTo(0.0051, 4)));
  const end = broken.y.findIndex((share) => share > 0.2);
  const { slope } = fitLine(broken.x.slice(0, end), broken.y.slice(0, end).map(Math.log));
  expect(slope.mean / slope.error).toBeGreaterThan(10);
  expect(broken.y.at(-1)).toBeGreaterThan(0.8);
  expect(values.frozen).toBeLessThan(0.2);
});

test("a droplet spins up, with a warning, unless its angular momentum is held", () => {
  const [free, held] = values.droplets;
  expect(free["share of K in rotation"]).toBeGreaterThan(0.8);
  expect([free.f, free.warning]).toEqual([30, expect.stringContaining("lone cluster")]);
  expect(held).toMatchObject({ f: 29, "share of K in rotation": 0, warning: "none" });
});
