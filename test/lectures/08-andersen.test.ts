// Each test is a claim that the lecture's prose makes.
import { gammaDistribution } from "statphys/stats";
import { expect, test } from "vitest";
import { misfit, runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "08-andersen",
  `{
    undisturbed, coefficients, rates, mixtures, verdicts,
    alone: estimate(new MolecularDynamics(liquid, { potential }).run({ steps: 10_000, every: 10, record: ["temperature"] }).temperature),
    dew: [0.02, 0.3, 30].map((rate) => {
      const md = new MolecularDynamics(vapour, { potential, thermostat: andersen({ temperature: 0.3, rate, seed }), dt: 0.01 });
      md.run({ steps: 15_000 });
      return md.potentialEnergy;
    }),
  }`,
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("four atoms in a plane have f = 8", () => {
  const gap = (f) =>
    misfit(
      figures["kinetic-energy"].measured,
      gammaDistribution({ shape: f / 2, scale: 1 }).density,
      (K) => K > 0.5 && K < 9,
    );
  expect(gap(8)).toBeLessThan(2);
  expect(gap(6)).toBeGreaterThan(10);
});

test("the gas forgets as exp(−νt); the liquid starts flat, and under a strong bath dips below zero", () => {
  const {
    "gas, ν = 5": gas,
    "liquid, no bath": free,
    "liquid, ν = 20": struck,
  } = figures["velocity-correlation"];
  expect(misfit(gas, (t) => 3 * Math.exp(-5 * t))).toBeLessThan(3);
  expect(free.y[1] / free.y[0]).toBeGreaterThan(0.93);
  expect(Math.abs(free.y[10])).toBeLessThan(0.15);
  expect(struck.y[1] / struck.y[0]).toBeLessThan(0.7);
  expect(Math.min(...struck.y)).toBeLessThan(-0.15);
});

test("a weak bath leaves D almost alone, and a strong one slows it by more than the guess", () => {
  const { undisturbed, coefficients, rates } = values;
  expect(coefficients[0].mean / undisturbed.mean).toBeGreaterThan(0.8);
  expect(coefficients.at(-1).mean).toBeLessThan(undisturbed.mean / 10);
  for (const n of [4, 5, 6])
    expect(coefficients[n].mean).toBeLessThan(1 / (1 / undisturbed.mean + rates[n]));
});

test("without the mass, heavy atoms are near 4T and light ones near T", () => {
  const [wrong, right] = values.mixtures;
  expect(wrong.heavy.mean).toBeCloseTo(4, 0);
  expect(wrong.light.mean).toBeCloseTo(1, 0);
  expect(right.heavy).toAgreeWith(1);
  expect(right.light).toAgreeWith(1);
});

test.each(values.verdicts)("the verdict on $thermostat", (row) => {
  const isCanonical = ["Bussi", "Nosé–Hoover", "Andersen"].includes(row.thermostat);
  expect(row["mean 𝒯"]).toAgreeWith(1, 1e-12);
  for (const key of ["var 𝒯 / canonical", "slope / canonical"]) {
    if (isCanonical) expect(row[key]).toAgreeWith(1);
    else expect(Math.abs(row[key].mean - 1)).toBeGreaterThan(10 * row[key].error);
  }
  // Holding K puts the positions at the temperature Tf/(f − 1), with f = 93.
  if (isCanonical) expect(row["the same for U"]).toAgreeWith(1);
  else if (row.thermostat !== "Berendsen") expect(row["the same for U"]).toAgreeWith(92 / 93);
  if (row.thermostat === "Andersen") expect(row["D / undisturbed"].mean).toBeLessThan(0.6);
  else
    expect(row["D / undisturbed"]).toAgreeWith(
      1,
      (4 * values.undisturbed.error) / values.undisturbed.mean,
    );
});

test("the liquid without a bath is at T = 1, and a bath with ν = 3 takes two fifths of its D", () => {
  const { alone, undisturbed, coefficients, rates } = values;
  expect(alone).toAgreeWith(1, 0.01); // its energy is itself a measured mean
  expect(undisturbed).toAgreeWith(1 / 12, 1 / 11.5 - 1 / 12);
  const { mean, error } = coefficients[rates.indexOf(3)];
  const share = mean / undisturbed.mean;
  const spread = share * Math.hypot(error / mean, undisturbed.error / undisturbed.mean);
  expect({ mean: share, error: spread }).toAgreeWith(3 / 5);
});

test("the vapour condenses more slowly in a weaker bath and in a stronger one", () => {
  const [weak, middle, strong] = values.dew;
  expect(middle).toBeLessThan(1.3 * Math.min(weak, strong));
});
