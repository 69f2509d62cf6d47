import fc from "fast-check";
import {
  centreOfMassVelocity,
  createParticles,
  fccLattice,
  SimulationError,
  squareLattice,
} from "statphys/core";
import {
  berendsen,
  bussi,
  idealGas,
  lennardJones,
  MolecularDynamics,
  rescaling,
} from "statphys/md";
import { fitLine, variance } from "statphys/stats";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const potential = lennardJones({ truncation: "force-shift" });
const mixture = (count) => Array.from({ length: count }, (_, i) => 1 + 3 * (i % 2));
const flat = squareLattice({
  cells: 6,
  density: 0.7,
  temperature: 1,
  mass: mixture(36),
  seed: SEED,
});
const solid = fccLattice({
  cells: 3,
  density: 0.75,
  temperature: 1.5,
  mass: mixture(108),
  seed: SEED,
});

test("two masses on a spring oscillate at √(k/μ)", () => {
  const spring = { cutoff: 4, energy: (r2) => 1.5 * r2, forceOverDistance: () => -3 };
  const pair = createParticles({ box: [10, 10], positions: [0, 0, 1, 0], mass: [1, 3] });
  const md = new MolecularDynamics(pair, { potential: spring, dt: 0.001, onWarning: () => {} });
  const { time, gap } = md.run({
    steps: 5000,
    every: 100,
    observe: { gap: ({ particles: p }) => p.positions[2] - p.positions[0] },
  });
  expect(
    largestGap(
      gap,
      time.map((t) => Math.cos(2 * t)),
    ),
  ).toBeLessThan(1e-5);
});

test.each([
  ["2D", flat],
  ["3D", solid],
])("in %s the energy error goes as Δt²", (_, start) => {
  const steps = [0.004, 0.002, 0.001];
  const spreads = steps.map((dt) => {
    const md = new MolecularDynamics(start, { potential, dt });
    const series = md.run({
      steps: Math.round(0.6 / dt),
      every: Math.round(0.004 / dt),
      record: ["totalEnergy"],
    });
    return Math.sqrt(variance(series.totalEnergy));
  });
  expect(fitLine(steps.map(Math.log), spreads.map(Math.log)).slope.mean).toBeCloseTo(2, 1);
});

test.each([
  ["2D", flat],
  ["3D", solid],
])("in %s momentum is conserved, and time can be reversed", (_, start) => {
  const md = new MolecularDynamics(start, { potential });
  md.run({ steps: 200 });
  expect(Math.hypot(...centreOfMassVelocity(md.particles))).toBeLessThan(1e-13);
  expect(largestGap(md.particles.positions, start.positions)).toBeGreaterThan(0.1);
  md.particles.velocities.forEach((v, n, all) => (all[n] = -v));
  md.run({ steps: 200 });
  expect(largestGap(md.particles.positions, start.positions)).toBeLessThan(1e-9);
});

test("run(a) and then run(b) is run(a + b), to the last bit, with any thermostat", () => {
  const thermostats = fc.constantFrom(
    undefined,
    rescaling({ temperature: 2, every: 7 }),
    berendsen({ temperature: 2, tau: 0.1 }),
    bussi({ temperature: 2, tau: 0.1, seed: 3 }),
  );
  fc.assert(
    fc.property(
      thermostats,
      fc.nat(60),
      fc.nat(60),
      fc.integer({ min: 1, max: 9 }),
      (thermostat, a, b, every) => {
        const [split, whole] = [0, 1].map(
          () => new MolecularDynamics(flat, { potential, thermostat }),
        );
        const pressures = (md, steps) => md.run({ steps, every, record: ["pressure"] }).pressure;
        expect([...pressures(split, a), ...pressures(split, b)]).toEqual(pressures(whole, a + b));
        expect(split.particles).toEqual(whole.particles);
      },
    ),
  );
});

test("a run samples at its times, keeps frames apart, and leaves the start alone", () => {
  const start = createParticles({ box: [5, 5], positions: [1, 1], velocities: [2, 0] });
  const progress = [];
  const md = new MolecularDynamics(start, { potential: idealGas(), dt: 0.5 });
  const series = md.run({
    steps: 4,
    every: 2,
    record: ["frames"],
    onProgress: (share) => progress.push(share),
  });
  expect(series.time).toEqual([1, 2]);
  expect(series.frames.map((frame) => frame.positions[0])).toEqual([3, 5]);
  expect(progress).toEqual([0.25, 0.5, 0.75, 1]);
  expect(start.positions[0]).toBe(1);
});

test.each([undefined, rescaling({ temperature: 1.5 })])(
  "a time step that is too long stops the run, even under a thermostat",
  (thermostat) => {
    const run = () =>
      new MolecularDynamics(solid, { potential, thermostat, dt: 0.1 }).run({ steps: 1000 });
    expect(run).toThrow(SimulationError);
    expect(run).toThrow(/blew up at step \d+.*closest particles, \d+ and \d+.*smaller dt/);
  },
);

const overlapping = (gap) => createParticles({ box: [9, 9], positions: [4, 4, 1, 1, 1, 1 + gap] });
const standard = () => new MolecularDynamics(flat, { potential });

test.each([
  [() => new MolecularDynamics(overlapping(0), { potential }), "1 and 2, are 0.00 apart"],
  [
    () => new MolecularDynamics(overlapping(0.3), { potential }).run({ steps: 1 }),
    "forces at the start",
  ],
  [
    () => new MolecularDynamics(flat, { potential: lennardJones({ cutoff: 4 }) }),
    "over half the shortest side",
  ],
  [() => new MolecularDynamics(flat, { potential: lennardJones }), "but is a function"],
  [() => new MolecularDynamics(flat, { potential, thermostatt: 1 }), 'Did you mean "thermostat"?'],
  [() => new MolecularDynamics(flat, { potential, dt: 0 }), "dt must be a positive number"],
  [() => new MolecularDynamics({ potential }), "the first argument must be particles"],
  [() => lennardJones({ truncation: "shifted" }), 'truncation cannot be "shifted"'],
  [() => lennardJones({ truncation: "shift", tailCorrection: true }), 'Use truncation "plain"'],
  [() => standard().run({ steps: 1.5 }), "steps must be a whole number"],
  [() => standard().run({ steps: 1, record: ["presure"] }), 'Did you mean "pressure"?'],
  [
    () => standard().run({ steps: 1, observe: { bad: () => NaN } }),
    "observe.bad must be a finite number",
  ],
])("bad input %# is refused with its cause", (attempt, message) => {
  expect(attempt).toThrow(message);
});
