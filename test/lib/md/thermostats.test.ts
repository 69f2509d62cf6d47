import {
  centreOfMassVelocity,
  copyParticles,
  createParticles,
  fccLattice,
  kineticEnergy,
  squareLattice,
} from "statphys/core";
import { canonicalTemperature } from "statphys/literature";
import {
  andersen,
  berendsen,
  isokinetic,
  noseHoover,
  bussi,
  idealGas,
  lennardJones,
  MolecularDynamics,
  rescaling,
  velocityScaling,
} from "statphys/md";
import { estimate, estimateVariance, kolmogorovSmirnov, variance } from "statphys/stats";
import { describe, expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const T = 1.3;
const fluid = squareLattice({ cells: 5, density: 0.6, temperature: 3, seed: SEED });
const THERMOSTATS = {
  rescaling: rescaling({ temperature: T }),
  berendsen: berendsen({ temperature: T, tau: 0.05 }),
  bussi: bussi({ temperature: T, tau: 0.05, seed: SEED }),
  isokinetic: isokinetic({ temperature: T }),
  noseHoover: noseHoover({ temperature: T, tau: 0.05 }),
};

test("Berendsen relaxes an ideal gas exponentially, in the time τ", () => {
  const md = new MolecularDynamics(fluid, {
    potential: idealGas(),
    thermostat: berendsen({ temperature: T, tau: 2 }),
    dt: 0.002,
  });
  const { time, temperature } = md.run({ steps: 4000, every: 100, record: ["temperature"] });
  // A step is first order: the largest error is (Δt/2τ)/e of the initial gap.
  expect(
    largestGap(
      temperature,
      time.map((t) => T + (3 - T) * Math.exp(-t / 2)),
    ),
  ).toBeLessThan(1.7 * 0.0005 * 0.37);
});

test("Bussi does so on average, at any Δt/τ", () => {
  const after = Array.from({ length: 4000 }, (_, n) => {
    const thermostat = bussi({ temperature: T, tau: 2, seed: 4000 * SEED + n });
    return new MolecularDynamics(fluid, { potential: idealGas(), thermostat, dt: 1 }).run({
      steps: 2,
      record: ["temperature"],
    }).temperature[1];
  });
  expect(estimate(after)).toAgreeWith(T + (3 - T) / Math.E);
});

describe("in a Lennard-Jones fluid the variance of the temperature is", () => {
  const canonical = (2 * T * T) / 48;
  function temperatures(thermostat, steps) {
    const md = new MolecularDynamics(fluid, { potential: lennardJones(), thermostat });
    md.run({ steps: 2000 });
    return md.run({ steps, every: 5, record: ["temperature"] }).temperature;
  }

  test("zero under rescaling", () => {
    const series = temperatures(THERMOSTATS.rescaling, 2000);
    expect(
      largestGap(
        series,
        series.map(() => T),
      ),
    ).toBeLessThan(1e-12);
  });

  test("too small under Berendsen, although the mean is right", () => {
    const series = temperatures(THERMOSTATS.berendsen, 100_000);
    const { mean, error } = estimateVariance(series);
    expect(estimate(series)).toAgreeWith(T);
    expect(mean - 4 * error).toBeGreaterThan(0);
    expect(mean + 4 * error).toBeLessThan(0.5 * canonical);
  });

  test("2T²/f under Bussi", () => {
    const series = temperatures(THERMOSTATS.bussi, 400_000);
    expect(estimate(series)).toAgreeWith(T);
    expect(estimateVariance(series)).toAgreeWith(canonical);
    expect(estimateVariance(series).error).toBeLessThan(0.02 * canonical);
  });
});

test.each([
  [2, 2],
  [2, 3],
  [3, 2],
  [3, 32],
])(
  "in %iD with %i particles, Bussi's energy is Gamma distributed with f = d(N − 1)",
  (d, count) => {
    const mass = Array.from({ length: count }, (_, i) => 1 + i);
    const gas = createParticles({
      box: new Array(d).fill(9),
      positions: new Array(d * count).fill(0),
      mass,
      temperature: 1,
    });
    const md = new MolecularDynamics(gas, {
      potential: idealGas(),
      thermostat: bussi({ temperature: T, tau: 0.2, seed: SEED }),
      dt: 1,
    });
    const { kineticEnergy } = md.run({ steps: 60_000, every: 3, record: ["kineticEnergy"] });
    const pValue = (f) =>
      kolmogorovSmirnov(
        kineticEnergy.map((K) => (2 * K) / f),
        canonicalTemperature({ temperature: T, degreesOfFreedom: f }),
      ).pValue;
    expect(pValue(d * (count - 1))).toBeGreaterThan(1e-4);
    expect(pValue(d * count)).toBeLessThan(1e-10);
  },
);

describe.each(Object.entries(THERMOSTATS))("%s", (_, thermostat) => {
  test("reports a conserved energy", () => {
    const md = new MolecularDynamics(fluid, {
      potential: lennardJones({ truncation: "force-shift" }),
      thermostat,
      dt: 0.001,
    });
    const series = md.run({ steps: 2000, record: ["conservedEnergy", "totalEnergy"] });
    expect(Math.sqrt(variance(series.conservedEnergy) / variance(series.totalEnergy))).toBeLessThan(
      0.01,
    );
  });

  test("leaves a drift as it is", () => {
    const moving = copyParticles(fluid);
    moving.velocities.forEach((v, n, all) => (all[n] = v + (n % 2 ? 0 : 0.3)));
    const md = new MolecularDynamics(moving, { potential: lennardJones(), thermostat });
    md.run({ steps: 2000 });
    expect(largestGap(centreOfMassVelocity(md.particles), [0.3, 0])).toBeLessThan(1e-12);
  });

  test.each([idealGas(), lennardJones()])(
    "refuses particles at rest, also if rounding stirs them",
    (potential) => {
      const md = new MolecularDynamics(fccLattice({ cells: 3, density: 0.75 }), {
        potential,
        thermostat,
      });
      expect(() => md.run({ steps: 5 })).toThrow("cannot heat particles at rest");
    },
  );
});

test("the isokinetic kick alone keeps K to rounding, and follows ξ = Σf·v/Σmv² for unequal masses", () => {
  const mass = [1, 5, 2];
  const particles = createParticles({
    box: [5, 5],
    positions: [0, 0, 1, 1, 2, 2],
    mass,
    temperature: T,
  });
  const before = particles.velocities.slice();
  const forces = [3, -1, -4, 2, 1, -1];
  const accelerations = Float64Array.from(forces, (f, n) => f / mass[n >> 1]);
  const { kick } = THERMOSTATS.isokinetic.couple({ particles, degreesOfFreedom: 4 });
  kick(accelerations, 1e-7);
  const xi = forces.reduce((sum, f, n) => sum + f * before[n], 0) / (4 * T);
  const rates = before.map((v, n) => (particles.velocities[n] - v) / 1e-7);
  expect(
    largestGap(
      rates,
      accelerations.map((a, n) => a - xi * before[n]),
    ),
  ).toBeLessThan(1e-5);
  kick(accelerations, 2);
  expect(kineticEnergy(particles)).toBeCloseTo(2 * T, 13);
});

test("Hoover's thermostat makes an ideal gas ring with the period π√2 τ", () => {
  const thermostat = noseHoover({ temperature: 2.997, tau: 0.5, chain: 1 });
  const md = new MolecularDynamics(fluid, { potential: idealGas(), thermostat });
  const { time, temperature } = md.run({ steps: 1000, record: ["temperature"] });
  const ringing = time.map((t) => 2.997 + 0.003 * Math.cos((Math.SQRT2 * t) / 0.5));
  expect(largestGap(temperature, ringing)).toBeLessThan(1e-5);
});

test("Andersen heats even one particle at rest, with f = d", () => {
  const alone = createParticles({ box: [5, 5, 5], positions: [0, 0, 0], mass: 7 });
  const thermostat = andersen({ temperature: T, every: 2, seed: SEED });
  const md = new MolecularDynamics(alone, { potential: lennardJones(), thermostat });
  expect(md.run({ steps: 1, record: ["temperature"] }).temperature).toEqual([0]);
  const { temperature } = md.run({ steps: 20_000, every: 2, record: ["temperature"] });
  const canonical = canonicalTemperature({ temperature: T, degreesOfFreedom: 3 });
  expect(kolmogorovSmirnov(temperature, canonical).pValue).toBeGreaterThan(1e-4);
});

test("a student's rule runs in the engine, and one that returns nothing is named", () => {
  const runWith = (rule) =>
    new MolecularDynamics(fluid, { potential: idealGas(), thermostat: velocityScaling(rule) }).run({
      steps: 1,
      record: ["temperature"],
    });
  expect(runWith(() => 2).temperature[0]).toBeCloseTo(12, 12);
  expect(() => runWith(() => {})).toThrow("the scaling rule gave undefined");
});

test("a thermostat that moves the centre of mass gets all Nd degrees of freedom", () => {
  const thermostat = { conservesMomentum: false, couple: () => ({ afterStep() {} }) };
  const md = new MolecularDynamics(fluid, { potential: idealGas(), thermostat });
  expect(md.degreesOfFreedom).toBe(50);
  expect(() => md.conservedEnergy).toThrow("does not report");
});

test("impossible couplings are refused", () => {
  const couple = (start, thermostat) => () =>
    new MolecularDynamics(start, { potential: idealGas(), thermostat });
  expect(couple(fluid, berendsen({ temperature: 1, tau: 0.001 }))).toThrow("shorter than dt");
  expect(couple(createParticles({ box: [5, 5], positions: [0, 0] }), THERMOSTATS.bussi)).toThrow(
    "one particle alone",
  );
  expect(couple(fluid, noseHoover({ temperature: 1, tau: 0.01 }))).toThrow("at least 4 dt");
  const frozen = couple(fluid, noseHoover({ temperature: 1e-6, tau: 0.02 }))();
  expect(() => frozen.run({ steps: 100 })).toThrow(/ran away.*longer tau/);
  expect(() => andersen({ temperature: 1 })).toThrow('give either a "rate"');
  expect(() => andersen({ temperature: 1, rate: 1, every: 1 })).toThrow('give either a "rate"');
  expect(() => bussi({ temperature: -1, tau: 1 })).toThrow(
    "bussi: temperature must be a positive number",
  );
});
