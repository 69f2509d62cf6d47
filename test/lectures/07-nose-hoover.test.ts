// Each test is a claim that the lecture's prose makes.
import { canonicalTemperature } from "statphys/literature";
import { fitLine, mean, variance } from "statphys/stats";
import { expect, test } from "vitest";
import { misfit, runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "07-nose-hoover",
  `{
    results, published, choices,
    temperatures: [right, misprint].map((run) => estimate(run.temperature)),
    conserved: right.conservedEnergy.filter((_, n) => n % 100 === 0),
    nearest: [single, chain].map(({ x, v }) => x.reduce((least, _, n) => Math.min(least, Math.hypot(x[n], v[n])), 9)),
    meanSquare: estimate(single.v.map((v) => v * v)).mean,
  }`,
);
const range = ({ y }) => Math.max(...y) - Math.min(...y);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the energy swings by tens of ε, and E′ is flat to a fraction of one, without drift", () => {
  const { "K + U": energy, "E′": conserved } = figures["conserved-quantity"];
  expect(range(energy)).toBeGreaterThan(20);
  expect(Math.sqrt(variance(conserved.y))).toBeLessThan(0.05);
  // Over all 150,000 steps, less than T/100 for each degree of freedom.
  const { slope } = fitLine([...values.conserved.keys()], values.conserved);
  expect(Math.abs(slope.mean) * values.conserved.length).toBeLessThan(0.93);
});

test("32 atoms have the Gamma distribution, and the misprint runs 4.3 % hot", () => {
  const { density } = canonicalTemperature({ temperature: 1, degreesOfFreedom: 93 });
  const { "g = f = 93": right, "g = 3N + 1 = 97": misprint } = figures["temperature-distribution"];
  const central = (x) => x > 0.7 && x < 1.35;
  expect(misfit(right, density, central)).toBeLessThan(2);
  expect(misfit(misprint, density, central)).toBeGreaterThan(3);
  expect(values.temperatures[0]).toAgreeWith(1);
  expect(values.temperatures[1]).toAgreeWith(1.043);
});

test("the light thermostat jitters, and the heavy one hardly moves the energy", () => {
  const { "τ = 0.02": light, "τ = 0.2": medium, "τ = 20": heavy } = figures["thermostat-mass"];
  const turns = ({ y }) => y.filter((E, n) => E > y[n - 1] && E > y[n + 1]).length;
  expect(turns(light)).toBeGreaterThan(5 * turns(medium));
  expect(range(heavy)).toBeLessThan(range(medium) / 4);
});

test("energy, pressure and heat capacity are the published ones", () => {
  values.results.forEach(({ ours }, n) => expect(ours).toAgreeWith(values.published[n]));
});

test("one thermostat keeps an oscillator from the origin, and a chain makes it Gaussian", () => {
  expect([values.nearest[0] > 0.5, values.nearest[1] < 0.05]).toEqual([true, true]);
  expect(values.meanSquare).toBeCloseTo(1, 2);
  const gap = ({ x, y }) =>
    mean(x.map((at, n) => Math.abs(y[n] - Math.exp((-at * at) / 2) / Math.sqrt(2 * Math.PI))));
  const { "one thermostat": single, "chain of two": chain } = figures["oscillator-distribution"];
  expect(gap(chain)).toBeLessThan(0.005);
  expect(gap(single)).toBeGreaterThan(0.05);
});

test("a heavy thermostat sees little of the variance, and a light one spoils E′", () => {
  const [light, ...others] = values.choices;
  // "About 70" has one digit.
  for (const row of values.choices.slice(0, 3)) expect(row["var E in a run"]).toAgreeWith(70, 5);
  expect(others.at(-1)["var E in a run"].mean).toBeLessThan(7);
  for (const row of others) {
    expect(light["scatter of E′"].mean).toBeGreaterThan(3 * row["scatter of E′"].mean);
  }
});
