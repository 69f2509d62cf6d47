// Thermostats and barostats on trial, in systems so small that one degree of freedom shows.
import { squareLattice } from "statphys/core";
import { canonicalTemperature } from "statphys/literature";
import * as md from "statphys/md";
import { estimate, kolmogorovSmirnov, logRatioSlope } from "statphys/stats";
import { describe, expect, test } from "vitest";
import { KINDS, smallFluid, twiceTranslationalEnergy } from "../helpers/molecules.js";
import { SEED } from "../helpers/seed.js";

const potential = md.lennardJones({ cutoff: 1.5, truncation: "force-shift" });
const BATHS = {
  bussi: (temperature, seed) => md.bussi({ temperature, tau: 0.1, seed }),
  noseHoover: (temperature) => md.noseHoover({ temperature, tau: 0.1 }),
  andersen: (temperature, seed) => md.andersen({ temperature, rate: 5, seed }),
  rescaling: (temperature) => md.rescaling({ temperature }),
  berendsen: (temperature) => md.berendsen({ temperature, tau: 0.1 }),
  isokinetic: (temperature) => md.isokinetic({ temperature }),
};
const CANONICAL = ["bussi", "noseHoover", "andersen"];

function sample(start, options, steps, observe) {
  const run = new md.MolecularDynamics(start, { potential, ...options });
  run.run({ steps: 5000 });
  const record = ["temperature", "totalEnergy", "potentialEnergy", "volume", "pressure"];
  return { f: run.degreesOfFreedom, ...run.run({ steps, every: 20, record, observe }) };
}

const report = (...values) => console.log(expect.getState().currentTestName, ...values);

describe.each(Object.keys(BATHS))("%s on 16 atoms of unequal mass", (bath) => {
  const mass = Array.from({ length: 16 }, (_, i) => 1 + (i % 2));
  const start = squareLattice({ cells: 4, density: 0.7, mass, temperature: 1, seed: SEED });
  const [cold, hot] = [1, 1.25];
  let runs;
  const both = () =>
    (runs ??= [cold, hot].map((T, n) =>
      sample(start, { thermostat: BATHS[bath](T, 2 * SEED + n) }, 400_000),
    ));
  const isCanonical = CANONICAL.includes(bath);
  const verdict = isCanonical ? "passes" : "fails";

  test("has the right mean temperature", () =>
    expect(estimate(both()[0].temperature)).toAgreeWith(cold, 1e-12));

  test(`${verdict} the test of its distribution of kinetic energy`, () => {
    const [{ temperature, f }] = both();
    const independent = temperature.filter((_, n) => n % 10 === 0);
    const { pValue } = kolmogorovSmirnov(
      independent,
      canonicalTemperature({ temperature: cold, degreesOfFreedom: f }),
    );
    report(pValue);
    if (isCanonical) expect(pValue).toBeGreaterThan(1e-4);
    else expect(pValue).toBeLessThan(1e-30);
  });

  test(`${verdict} the two-temperature test`, () => {
    const slope = logRatioSlope(...both().map((run) => run.totalEnergy));
    report(slope);
    if (isCanonical) expect(slope).toAgreeWith(1 / cold - 1 / hot);
    else expect(slope.mean - 4 * slope.error).toBeGreaterThan(2 * (1 / cold - 1 / hot));
    if (isCanonical) expect(slope.error).toBeLessThan(0.05 * (1 / cold - 1 / hot));
  });
});

test("isokinetic positions are canonical, at the temperature Tf/(f − 1)", () => {
  const start = smallFluid("atom", 2);
  const dense = {
    ...start,
    box: start.box.map((x) => 0.82 * x),
    positions: start.positions.map((x) => 0.82 * x),
  };
  const energy = (thermostat) => estimate(sample(dense, { thermostat }, 600_000).potentialEnergy);
  const canonical = energy(BATHS.bussi(2, SEED));
  const gap = ({ mean, error }) => ({
    mean: mean - canonical.mean,
    error: Math.hypot(error, canonical.error),
  });
  const [matched, naive] = [(2 * 15) / 16, 2].map((T) => gap(energy(BATHS.isokinetic(T))));
  report(canonical, matched, naive);
  expect(matched).toAgreeWith(0);
  expect(naive).not.toAgreeWith(0);
});

// Scaling holds 2K/f at T by construction, so there the centres of mass are the witness. Andersen's
// collisions know nothing of f, so there 2K/f itself tests it.
describe.each(["dumbbell", "hinge", "triangle", "rod", "body"])(
  "a fluid of the kind %s",
  (kind) => {
    const size = KINDS[kind].atoms.length;
    const observe = { centres: ({ particles }) => twiceTranslationalEnergy(particles, size) };

    test.each([
      [2, "noseHoover"],
      [3, "bussi"],
      [3, "andersen"],
    ])(
      "in %iD under %s and a piston has the temperature and the pressure asked for",
      (dimension, bath) => {
        const start = smallFluid(kind, dimension);
        const pressure = dimension === 2 ? 0.8 : 0.2;
        const options = {
          ...KINDS[kind].options,
          potential: md.lennardJones({ cutoff: 2 ** (1 / 6) }),
          thermostat: BATHS[bath](1.5, SEED),
          barostat: md.piston({ pressure, tau: 1 }),
        };
        const series = sample(start, options, 150_000, observe);
        const moving = dimension * (start.count / size - (bath === "andersen" ? 0 : 1));
        const temperature = estimate(series.centres.map((twice) => twice / moving));
        const overall = estimate(series.temperature);
        report(temperature, overall, estimate(series.pressure));
        expect(overall).toAgreeWith(1.5);
        expect(4 * overall.error).toBeLessThan(1.5 / series.f);
        expect(temperature).toAgreeWith(1.5);
        expect(estimate(series.pressure)).toAgreeWith(pressure);
      },
    );
  },
);

test.each([
  ["a piston passes", (pressure) => md.piston({ pressure, tau: 1 })],
  ["Berendsen's barostat fails", (pressure) => md.berendsenBarostat({ pressure, tau: 1 })],
])("%s the two-pressure test of the volumes", (name, barostat) => {
  const start = squareLattice({ cells: 4, density: 0.6, temperature: 1, seed: SEED });
  const volumes = [2.4, 2].map(
    (P, n) =>
      sample(start, { thermostat: BATHS.bussi(1.25, 2 * SEED + n), barostat: barostat(P) }, 400_000)
        .volume,
  );
  const slope = logRatioSlope(...volumes);
  report(slope);
  if (name.endsWith("passes")) expect(slope).toAgreeWith(0.4 / 1.25);
  else expect(slope.mean - 4 * slope.error).toBeGreaterThan(2 * (0.4 / 1.25));
});
