// The WebAssembly programs, held to the TypeScript that they stand in for.
import fc from "fast-check";
import { createParticles, fccLattice, randomPacking, squareLattice } from "statphys/core";
import { Dsmc, hardSphereModel, uniformGas, variableHardSphereModel } from "statphys/dsmc";
import { HardSpheres } from "statphys/events";
import { NavierStokes } from "statphys/fluids";
import { LatticeBoltzmann } from "statphys/lbm";
import { lennardJones, MolecularDynamics, piston, bussi } from "statphys/md";
import { estimate } from "statphys/stats";
import { expect, test } from "vitest";
import { largestGap } from "../helpers/all-pairs.js";
import { number } from "../helpers/arbitraries.js";
import { SEED } from "../helpers/seed.js";

const seeds = fc.integer({ min: 0, max: 1e6 });

/** Makes the simulation with default options and in TypeScript, and sees that they are two. */
function both(make) {
  const pair = [make({}), make({ backend: "typescript" })];
  expect(pair.map(({ backend }) => backend)).toEqual(["webassembly", "typescript"]);
  return pair;
}

test("Lennard-Jones: the same path, energy and pressure, for any box, ending and bonds", () => {
  const systems = fc.record({
    lattice: fc.constantFrom(fccLattice, squareLattice),
    cells: fc.array(fc.integer({ min: 4, max: 7 }), { minLength: 3, maxLength: 3 }),
    density: number(0.05, 0.9),
    potential: fc.record({
      cutoff: number(1.1, 2.1),
      sigma: number(0.8, 1),
      epsilon: number(0.5, 2),
      truncation: fc.constantFrom("plain", "shift", "force-shift"),
    }),
    skin: number(0, 0.8),
    hasSprings: fc.boolean(),
    isSqueezed: fc.boolean(),
    seed: seeds,
  });
  fc.assert(
    fc.property(systems, ({ lattice, cells, density, potential, skin, seed, ...extras }) => {
      const sides = lattice === fccLattice ? cells : cells.slice(1).map((n) => 2 * n);
      const start = lattice({ cells: sides, density, temperature: 2, seed });
      const springs = {
        pairs: [
          [0, 1],
          [1, 2],
        ],
        stiffness: 20,
      };
      const [fast, plain] = both(
        (backend) =>
          new MolecularDynamics(start, {
            potential: lennardJones(potential),
            skin,
            ...(extras.hasSprings && { springs }),
            ...(extras.isSqueezed && {
              thermostat: bussi({ temperature: 2, tau: 1, seed }),
              barostat: piston({ pressure: 2, tau: 2 }),
            }),
            ...backend,
          }),
      );
      for (const md of [fast, plain]) md.run({ steps: 60 });
      expect(largestGap(fast.particles.positions, plain.particles.positions)).toBeLessThan(1e-10);
      expect(fast.potentialEnergy).toBeCloseTo(plain.potentialEnergy, 7);
      expect(fast.pressure).toBeCloseTo(plain.pressure, 9);
    }),
    { numRuns: 30 },
  );
});

test("Lennard-Jones: a drop in a large box has many more pairs than its density promises", () => {
  const { positions, velocities } = fccLattice({ cells: 6, density: 1, temperature: 1 });
  const drop = createParticles({ box: [80, 80, 80], positions, velocities });
  const [fast, plain] = both(
    (backend) => new MolecularDynamics(drop, { potential: lennardJones(), ...backend }),
  );
  for (const md of [fast, plain]) md.run({ steps: 50 });
  expect(largestGap(fast.particles.velocities, plain.particles.velocities)).toBeLessThan(1e-10);
});

test("D2Q9: the same flow, for any size, collision, force, wall and obstacle", () => {
  const flows = fc.record({
    size: fc.tuple(fc.integer({ min: 7, max: 24 }), fc.integer({ min: 7, max: 24 })),
    tau: number(0.6, 1.5),
    collision: fc.constantFrom("bgk", "trt"),
    acceleration: fc.constantFrom([0, 0], [1e-4, 0], [2e-5, -1e-4]),
    sides: fc.constantFrom({}, { bottom: "wall", top: { velocity: [0.05, 0] } }),
    obstacles: fc.constantFrom([], [{ shape: (x, y) => Math.hypot(x - 3.3, y - 3.6) < 1.8 }]),
  });
  fc.assert(
    fc.property(flows, ({ size, ...options }) => {
      const velocity = (x, y) => [0.03 * Math.sin(y), 0.02 * Math.cos(x)];
      const [fast, plain] = both(
        (backend) => new LatticeBoltzmann({ size, velocity }, { ...options, ...backend }),
      );
      for (const lattice of [fast, plain]) lattice.run({ steps: 70 });
      for (const name of ["speed", "density"]) {
        const [a, b] = [fast, plain].map((each) => each.field(name).values.map((x) => x || 0));
        expect(largestGap(a, b)).toBeLessThan(1e-13);
      }
    }),
    { numRuns: 40 },
  );
});

test("hard spheres: the same collisions as with sectors, for any mixture", () => {
  const mixtures = fc.record({
    dimension: fc.constantFrom(2, 3),
    packingFraction: number(0.2, 0.45),
    spread: number(0, 0.2),
    seed: seeds,
  });
  fc.assert(
    fc.property(mixtures, ({ spread, ...state }) => {
      const count = 400;
      const radius = Array.from({ length: count }, (_, i) => 0.5 - (spread * (i % 3)) / 2);
      const mass = radius.map((r) => 8 * r ** 3);
      const start = randomPacking({ count, radius, mass, temperature: 1, ...state });
      const gases = both((backend) => new HardSpheres(start, backend));
      const sectors = new HardSpheres(start, { scheduler: "lubachevsky" });
      for (const gas of [...gases, sectors]) gas.run({ collisions: 2 * count });
      for (const gas of gases) {
        expect(largestGap(gas.particles.velocities, sectors.particles.velocities)).toBeLessThan(
          1e-6,
        );
        expect(gas.time).toBeCloseTo(sectors.time, 7);
        expect(gas.pressure / sectors.pressure).toBeCloseTo(1, 7);
      }
    }),
    { numRuns: 15 },
  );
});

test.each([
  ["hard spheres", [3], hardSphereModel({ diameter: 0.5 })],
  ["VHS", [2, 2, 2], variableHardSphereModel({ diameter: 0.5, temperature: 1, omega: 0.8 })],
])(
  "DSMC of %s: other random numbers, but the same shear and collisions",
  (_, box, crossSection) => {
    const sides = { left: { temperature: 1 }, right: { temperature: 2, velocity: [0, 1, 0] } };
    const gas = uniformGas({ box, count: 3000, temperature: 1.5, seed: SEED });
    const [fast, plain] = both(
      (backend) => new Dsmc(gas, { crossSection, sides, seed: SEED, onWarning() {}, ...backend }),
    ).map((dsmc) => {
      dsmc.run({ steps: 300 });
      const { collisions } = dsmc.run({ steps: 2000, every: 1, record: ["collisions"] });
      const { force, heatFlux } = dsmc.measure({ steps: 2000, every: 20 }).walls.left;
      return [estimate(collisions.slice(1).map((n, k) => n - collisions[k])), force[1], heatFlux];
    });
    fast.forEach(({ mean, error }, n) => {
      expect({ mean, error: Math.hypot(error, plain[n].error) }).toAgreeWith(plain[n].mean);
    });
  },
);

test.each([
  ["10976000 particles would need 6.6 GB", () => fccLattice({ cells: 140, density: 1 })],
  ["1000000000 particles would need 600 GB", () => randomPacking({ count: 1e9, box: [1e9] })],
  ["sites would need 7.8 GB", () => new LatticeBoltzmann({ size: [1e4, 1e4] }, { tau: 1 })],
  ["simulators would need", () => uniformGas({ box: [1], count: 1e9, temperature: 1 })],
  [
    "cells would need",
    () => new NavierStokes({ box: [1, 1], size: [8192, 8192] }, { viscosity: 1 }),
  ],
  [
    "pairs of neighbours would need",
    () =>
      new MolecularDynamics(fccLattice({ cells: 25, density: 1 }), {
        potential: lennardJones({ cutoff: 19 }),
      }),
  ],
])("past a limit, the message is: %s", (message, attempt) => expect(attempt).toThrow(message));
