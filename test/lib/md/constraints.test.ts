import fc from "fast-check";
import { lusolve } from "mathjs";
import { centreOfMassVelocity, copyParticles, createParticles, moleculesAt } from "statphys/core";
import { SimulationError, squareLattice, wrap } from "statphys/core";
import { bussi, idealGas, lennardJones, MolecularDynamics, rigidBonds } from "statphys/md";
import { estimate } from "statphys/stats";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";
import { angularMomentum, CHAIN, distance, KINDS, separation } from "../../helpers/molecules.js";
import { smallFluid, TRIANGLE } from "../../helpers/molecules.js";
import { SEED } from "../../helpers/seed.js";

const potential = lennardJones({ cutoff: 1.5, truncation: "force-shift" });
const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const relative = ({ dimension, box }, vectors, i, j) =>
  box.map((_, k) => vectors[dimension * i + k] - vectors[dimension * j + k]);
const molecule = (options) =>
  createParticles({
    box: [30, 30, 30],
    positions: [0, 0, 0, 1, 0.5, 0, 1.6, -0.4, 0.3],
    ...options,
  });

test("a free molecule keeps its bonds to 1e-10, its momentum, angular momentum and energy", () => {
  const masses = fc.array(number(1, 16), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(CHAIN, TRIANGLE), masses, fc.nat(), (pairs, mass, seed) => {
      const start = molecule({ mass, temperature: 1, seed });
      const md = new MolecularDynamics(start, {
        potential: lennardJones({ cutoff: 10 }),
        constraints: rigidBonds({ pairs }),
        dt: 0.001,
      });
      const [spin, energy] = [angularMomentum(md.particles), md.totalEnergy];
      md.run({ steps: 500 });
      const { particles } = md;
      for (const [i, j] of pairs) {
        expect(Math.abs(distance(particles, i, j) - distance(start, i, j))).toBeLessThan(1e-10);
        const stretching = dot(
          separation(particles, i, j),
          relative(particles, particles.velocities, i, j),
        );
        expect(Math.abs(stretching)).toBeLessThan(1e-10);
      }
      expect(Math.hypot(...centreOfMassVelocity(particles))).toBeLessThan(1e-13);
      expect(largestGap(angularMomentum(particles), spin)).toBeLessThan(1e-11);
      expect(Math.abs(md.totalEnergy - energy)).toBeLessThan(1e-3);
    }),
    { numRuns: 30 },
  );
});

test("a dumbbell turns at v/r, however far from the origin", () => {
  const start = createParticles({
    box: [9, 9],
    positions: [1e6, 0, 1e6 + 2, 0],
    velocities: [0, -1, 0, 3],
    mass: [3, 1],
  });
  const constraints = rigidBonds({ pairs: [[0, 1]] });
  const md = new MolecularDynamics(start, { potential: idealGas(), constraints, dt: 0.0005 });
  md.run({ steps: 2000 });
  const turned = [2 * Math.cos(2), 2 * Math.sin(2)];
  expect(largestGap(separation(md.particles, 1, 0), turned)).toBeLessThan(1e-6);
});

test.each(["hinge", "triangle", "rod", "body"])(
  "time can be reversed for a fluid of the kind %s",
  (kind) => {
    const start = smallFluid(kind, 3);
    const md = new MolecularDynamics(start, { potential, ...KINDS[kind].options });
    md.run({ steps: 100 });
    expect(largestGap(md.particles.positions, start.positions)).toBeGreaterThan(0.1);
    md.particles.velocities.forEach((v, n, all) => (all[n] = -v));
    md.run({ steps: 100 });
    expect(largestGap(md.particles.positions, start.positions)).toBeLessThan(1e-7);
  },
);

/** The virial of the true constraint forces λr, from d²(r²)/dt² = 0 by a direct linear solve. */
function constraintVirial({ particles, forces }, pairs, size) {
  const { count, dimension, masses, velocities } = particles;
  const accelerations = forces.map((f, n) => f / masses[Math.floor(n / dimension)]);
  let virial = 0;
  for (let first = 0; first < count; first += size) {
    const bonds = pairs.map((pair) => pair.map((atom) => first + atom));
    const r = bonds.map(([i, j]) => separation(particles, i, j));
    const pull = (atom, [i, j]) => ((atom === i) - (atom === j)) / masses[atom];
    const matrix = bonds.map(([i, j], a) =>
      bonds.map((other, b) => dot(r[a], r[b]) * (pull(i, other) - pull(j, other))),
    );
    const rest = bonds.map(([i, j], a) => {
      const v = relative(particles, velocities, i, j);
      return -dot(v, v) - dot(r[a], relative(particles, accelerations, i, j));
    });
    virial += dot(
      lusolve(matrix, rest).flat(),
      r.map((each) => dot(each, each)),
    );
  }
  return virial;
}

/** The same atoms with their constraints replaced by springs that exert no force. */
function unconstrainedVirial({ particles, options }, pairs, size) {
  const springs = { pairs, moleculeSize: size, stiffness: 1 };
  return new MolecularDynamics(particles, { potential: options.potential, springs }).virial;
}

test.each([
  ["dumbbell", 2, [[0, 1]]],
  ["dumbbell", 3, [[0, 1]]],
  ["triangle", 2, TRIANGLE],
  ["triangle", 3, TRIANGLE],
  ["body", 2, TRIANGLE],
  ["body", 3, TRIANGLE],
])(
  "the virial of a %s in %iD includes that of the Lagrange multipliers",
  (kind, dimension, pairs) => {
    const md = new MolecularDynamics(smallFluid(kind, dimension), {
      potential,
      ...KINDS[kind].options,
    });
    md.run({ steps: 300 });
    const size = KINDS[kind].atoms.length;
    const held = constraintVirial(md, pairs, size);
    expect(Math.abs(held)).toBeGreaterThan(1e-3);
    expect(md.virial).toBeCloseTo(unconstrainedVirial(md, pairs, size) + held, 7);
  },
);

test("for molecules that bend, it does so on average", () => {
  const md = new MolecularDynamics(smallFluid("hinge", 2), {
    potential: lennardJones({ cutoff: 1.5, sigma: 0.8 }),
    constraints: rigidBonds({ pairs: CHAIN, moleculeSize: 3 }),
    thermostat: bussi({ temperature: 1, tau: 0.2, seed: SEED }),
  });
  const { held, gap } = md.run({
    steps: 80_000,
    every: 12,
    observe: {
      held: () => constraintVirial(md, CHAIN, 3),
      gap: () => md.virial - unconstrainedVirial(md, CHAIN, 3) - constraintVirial(md, CHAIN, 3),
    },
  });
  expect(estimate(gap)).toAgreeWith(0);
  expect(estimate(gap).error).toBeLessThan(0.05 * Math.abs(estimate(held).mean));
});

test.each(["springs", "hinge", "body"])(
  "%s: molecules that the box has cut are the same",
  (kind) => {
    const make = (start) => new MolecularDynamics(start, { potential, ...KINDS[kind].options });
    const whole = smallFluid(kind, 3);
    const cut = copyParticles(whole);
    cut.positions.forEach((x, n, all) => (all[n] = wrap(x, cut.box[n % 3])));
    expect(largestGap(cut.positions, whole.positions)).toBeGreaterThan(1);
    const [a, b] = [whole, cut].map((start) =>
      make(start).run({ steps: 50, record: ["pressure"] }),
    );
    expect(largestGap(a.pressure, b.pressure)).toBeLessThan(1e-8);
  },
);

test("a start that is slightly off is mended, without moving the centre of mass", () => {
  const start = createParticles({ box: [9, 9], positions: [0, 0, 1.04, 0], mass: [3, 1] });
  const constraints = rigidBonds({ pairs: [[0, 1]], length: 1 });
  const { particles } = new MolecularDynamics(start, { potential, constraints });
  expect(largestGap(particles.positions, [0.01, 0, 1.01, 0])).toBeLessThan(1e-10);
});

test("a spring swings at √(k/μ), and its atoms feel no pair potential", () => {
  const start = createParticles({ box: [9, 9], positions: [0, 0, 0.6, 0], mass: [1, 3] });
  const springs = { pairs: [[0, 1]], length: 0.5, stiffness: 3 };
  const md = new MolecularDynamics(start, { potential, springs, dt: 0.001 });
  expect(md.potentialEnergy).toBeCloseTo(0.015, 14);
  md.run({ steps: 1000 });
  expect(distance(md.particles, 0, 1)).toBeCloseTo(0.5 + 0.1 * Math.cos(2), 6);
});

test("moleculesAt puts each centre of mass on its site", () => {
  const centres = squareLattice({ cells: 2, density: 0.01 });
  const atoms = moleculesAt(centres, { positions: [7, 7, 8, 7], mass: [1, 3], radius: [0.1, 0.2] });
  expect([...atoms.positions.slice(4, 8)]).toEqual([14.25, 5, 15.25, 5]);
  expect([...atoms.masses.slice(2, 4), ...atoms.radii.slice(2, 4)]).toEqual([1, 3, 0.1, 0.2]);
});

const runWith =
  (bonds, { dt, ...start } = {}) =>
  () =>
    new MolecularDynamics(molecule(start), { potential, constraints: rigidBonds(bonds), dt }).run({
      steps: 100,
    });

test.each([
  [
    runWith({ pairs: [[1, 2]] }, { velocities: [0, 0, 0, 0, 0, 0, 30, 20, 0], dt: 0.1 }),
    /SHAKE did not converge for the bond from atom 1 to 2.*smaller dt.*step 1\./,
  ],
  [
    runWith({ pairs: TRIANGLE, sweeps: 2 }, { temperature: 1 }),
    /bond from atom \d to \d.*after 2 sweeps/,
  ],
  [
    () =>
      new MolecularDynamics(molecule({ temperature: 1 }), {
        potential: idealGas(),
        springs: { pairs: CHAIN, stiffness: 1e5 },
      }).run({ steps: 100 }),
    /blew up at step \d+.*closest particles.*a spring needs/,
  ],
])("failure %# says where and what to do", (attempt, message) => {
  expect(attempt).toThrow(SimulationError);
  expect(attempt).toThrow(message);
});

const square = { box: [9, 9, 9], positions: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0] };

test.each([
  [runWith({ pairs: TRIANGLE }, { positions: [0, 0, 0, 1, 1, 1, 2, 2, 2] }), "use rigidMolecules"],
  [runWith({ pairs: [...TRIANGLE, [0, 3], [1, 3], [2, 3]] }, square), "already fix the distance"],
  [
    runWith({ pairs: TRIANGLE }, { box: [3, 3], positions: [0, 0, 1, 0.2, 2, 0] }),
    "around the periodic box",
  ],
  [runWith({ pairs: CHAIN, length: 2 }), "atoms 0 and 1 are 1.118 apart, but their bond is 2 long"],
  [runWith({ pairs: [[0, 3]] }), "numbered from 0 to 2"],
  [runWith({ pairs: [[0, 1]], moleculeSize: 2 }), "3 atoms do not make whole molecules of 2"],
  [runWith({ pairs: [[1, 1]] }), "to itself"],
  [
    runWith({
      pairs: [
        [0, 1],
        [1, 0],
      ],
    }),
    "joined twice",
  ],
  [runWith({ pairs: [0, 1] }), "pairs[0] must be a list"],
  [runWith({ pairs: CHAIN, length: [1] }), "one for each pair"],
  [runWith({ pairs: CHAIN, tolerance: 0 }), "between 1e-14 and 1e-3"],
  [() => new MolecularDynamics(molecule(), { potential, constraints: CHAIN }), "rigidBonds"],
  [() => new MolecularDynamics(molecule(), { potential, constraints: rigidBonds }), "a function"],
  [
    () => new MolecularDynamics(molecule(), { potential, springs: { pairs: CHAIN } }),
    "stiffness must be",
  ],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
