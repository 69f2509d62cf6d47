import {
  copyParticles,
  createParticles,
  fccLattice,
  Random,
  squareLattice,
  wrap,
} from "statphys/core";
import { andersen, heatCapacity, idealGas, meanSquaredDisplacement } from "statphys/md";
import { MolecularDynamics, radialDistribution, velocityAutocorrelation } from "statphys/md";
import { mean } from "statphys/stats";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";
import { warningsOf } from "../../helpers/warnings.js";

const means = (estimates) => estimates.map((each) => each.mean);

// With two particles, N(N − 1) in the place of N² is a factor of 2.
test.each([
  [[9], 60],
  [[5, 7], 200],
  [[4, 5, 6], 45],
])("g(r) of a pair that fills the box %j evenly is 1", (box, points) => {
  const frames = Array.from({ length: points ** box.length }, (_, n) => {
    const place = box.map(
      (side, k) => (side * ((Math.floor(n / points ** k) % points) + 0.5)) / points,
    );
    return createParticles({ box, positions: [...box.map((side) => -3 * side), ...place] });
  });
  const { g } = radialDistribution(frames, { bins: 2, onWarning: () => {} }); // a scan drifts
  expect(largestGap(means(g), [1, 1])).toBeLessThan(0.01); // the grid's share of a round shell
});

test("g(r) of an fcc crystal counts 12, 6 and 24 neighbours", () => {
  const crystal = fccLattice({ cells: 4, density: 4 });
  const { distance, g } = radialDistribution([crystal], { bins: 20, reach: 1.3 });
  const neighbours = distance.map(
    (r, n) => g[n].mean * (255 / 64) * (4 / 3) * Math.PI * ((r + 0.0325) ** 3 - (r - 0.0325) ** 3),
  );
  expect(largestGap([12, 6, 24], neighbours.filter(Boolean))).toBeLessThan(1e-9);
});

const gas = squareLattice({ cells: 30, density: 100, temperature: 2, mass: 0.5, seed: SEED });
const film = (options, steps, every) =>
  new MolecularDynamics(gas, { potential: idealGas(), dt: 0.01, ...options }).run({
    steps,
    every,
    record: ["frames"],
  });

test("free flight gives v²t² across the sides of the box, folded or not", () => {
  const { time, frames } = film({}, 200, 10);
  const folded = frames.map(copyParticles);
  for (const { positions } of folded) positions.forEach((x, n) => (positions[n] = wrap(x, 3)));
  const speed2 = 2 * mean(gas.velocities.map((v) => v * v));
  for (const result of [
    meanSquaredDisplacement({ time, frames }, { lags: 19 }),
    meanSquaredDisplacement({ time, frames: folded }, { lags: 19, folded: true }),
  ]) {
    expect(
      largestGap(
        means(result.values),
        result.time.map((t) => speed2 * t * t),
      ),
    ).toBeLessThan(1e-10);
  }
  expect(() => meanSquaredDisplacement({ time, frames: folded })).toThrow("seem to be folded");
});

test("neither the breathing of the box nor, on request, a common drift counts as motion", () => {
  const far = createParticles({
    box: [3, 3],
    positions: [100, 1, -50, 2],
    velocities: [1, 0, 1, 0],
  });
  const barostat = { couple: () => ({ beforeStep: () => 2 }) };
  const series = new MolecularDynamics(far, { potential: idealGas(), barostat }).run({
    steps: 20,
    record: ["frames"],
  });
  const after = (options) =>
    meanSquaredDisplacement(series, { lags: 1, ...options }).values[1].mean;
  expect(after() / 0.005 ** 2).toBeCloseTo(1.01, 2);
  expect(after({ fromCentreOfMass: true })).toBeLessThan(1e-20);
});

test("under Andersen's thermostat an ideal gas forgets its velocities as exp(−νt)", () => {
  const series = film({ thermostat: andersen({ temperature: 2, rate: 3, seed: SEED }) }, 2000, 10);
  const velocity = velocityAutocorrelation(series, { lags: 10 });
  const displacement = meanSquaredDisplacement(series, { lags: 10 });
  velocity.time.forEach((t, n) => {
    expect(velocity.values[n]).toAgreeWith(8 * Math.exp(-3 * t));
    // Collisions come only at the ends of steps, which adds (νΔt)²/6 at most.
    expect(displacement.values[n]).toAgreeWith((16 / 9) * (3 * t - 1 + Math.exp(-3 * t)), 1e-3 * t);
  });
  expect(velocity.values[0].error).toBeLessThan(0.08);
});

test("n harmonic oscillators have the heat capacity n, in a bath and alone", () => {
  const [n, temperature, random] = [400, 1.7, new Random(SEED)];
  const draws = Array.from({ length: 50_000 }, () => [random.gamma(n / 2), random.gamma(n / 2)]);
  const totalEnergy = draws.map(([K, U]) => temperature * (K + U));
  const kineticEnergy = draws.map(([K, U]) => (n * K) / (K + U));
  for (const result of [
    heatCapacity({ totalEnergy, temperature }),
    heatCapacity({ kineticEnergy, degreesOfFreedom: n }),
  ]) {
    expect(result).toAgreeWith(n, 1); // the second formula is right to order 1/n
    expect(result.error).toBeLessThan(0.01 * n);
  }
  const inBath = { kineticEnergy: draws.map(([K]) => K), degreesOfFreedom: n };
  expect(() => heatCapacity(inBath)).toThrow("as much as in a heat bath");
});

test("a heat capacity warns of a drift, and of an energy that is conserved", () => {
  const random = new Random(SEED);
  const warningsFor = (energy) =>
    warningsOf((options) =>
      heatCapacity({
        totalEnergy: Array.from({ length: 1000 }, energy),
        temperature: 1,
        ...options,
      }),
    );
  expect(warningsFor(() => 5 * random.normal())).toBe("");
  expect(warningsFor((_, n) => 5 * random.normal() + n / 50)).toMatch(
    /^heatCapacity: the series .* drifts/,
  );
  expect(warningsFor(() => 0.01 * random.normal())).toMatch("no canonical thermostat");
});

const short = film({}, 3, 1);

test.each([
  [() => radialDistribution(short), "frames must be those of run"],
  [() => radialDistribution([]), "at least 1 frames"],
  [() => radialDistribution(short.frames, { reach: 2 }), "half the box"],
  [() => radialDistribution(short.frames, { bins: 1e9 }), "bins would need"],
  [() => velocityAutocorrelation(short.frames), "the result of run"],
  [() => velocityAutocorrelation(short, { lags: 3 }), "below 3, the number of frames"],
  [() => meanSquaredDisplacement({ ...short, time: [0, 1, 0] }), "must rise, but go from 1 to 0"],
  [() => heatCapacity({ totalEnergy: [1, 2] }), "temperature must be a positive number"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
