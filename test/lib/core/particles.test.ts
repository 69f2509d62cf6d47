import fc from "fast-check";
import * as core from "statphys/core";
import { estimate } from "statphys/stats";
import { describe, expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { SEED } from "../../helpers/seed.js";

const { createParticles, fccLattice, squareLattice, triangularLattice, temperature } = core;

test("wrap and minimumImage move by whole sides, into their intervals", () => {
  fc.assert(
    fc.property(number(-1e3, 1e3), number(0.5, 50), (x, side) => {
      const [inside, nearest] = [core.wrap(x, side), core.minimumImage(x, side)];
      expect(inside >= 0 && inside < side).toBe(true);
      expect(Math.abs(nearest)).toBeLessThanOrEqual(side / 2 + 1e-12);
      for (const image of [inside, nearest])
        expect((x - image) / side).toBeCloseTo(Math.round((x - image) / side), 9);
    }),
  );
});

describe("temperature", () => {
  // K = ½(1·25 + 3·1) = 14, and the centre of mass moves at (1.5, 1), which holds 6.5 of it.
  const pair = createParticles({
    box: [9, 9],
    positions: [0, 0, 3, 3],
    velocities: [3, 4, 1, 0],
    mass: [1, 3],
  });

  test("leaves out a conserved drift, and counts one that is not conserved", () => {
    expect(core.kineticEnergy(pair)).toBe(14);
    expect(core.centreOfMassVelocity(pair)).toEqual([1.5, 1]);
    expect(temperature(pair)).toBe((2 * 7.5) / 2);
    expect(temperature(pair, { momentumConserved: false })).toBe((2 * 14) / 4);
  });

  test("is met exactly by drawn velocities, which have no momentum", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 3 }),
        fc.array(number(0.1, 100), { minLength: 2 }),
        number(0.01, 50),
        fc.nat(),
        (d, mass, T, seed) => {
          const positions = new Array(d * mass.length).fill(0);
          const gas = createParticles({
            box: new Array(d).fill(5),
            positions,
            mass,
            temperature: T,
            seed,
          });
          expect(core.kineticEnergy(gas) / (0.5 * d * (mass.length - 1) * T)).toBeCloseTo(1, 10);
          expect(Math.hypot(...core.centreOfMassVelocity(gas))).toBeLessThan(1e-10);
        },
      ),
    );
  });

  test("is shared equally by light and heavy particles", () => {
    const mass = Array.from({ length: 10_000 }, (_, i) => (i % 2 ? 16 : 1));
    const gas = createParticles({ box: [9], positions: mass, mass, temperature: 2, seed: SEED });
    expect(estimate(gas.velocities.filter((_, i) => i % 2).map((v) => 16 * v * v))).toAgreeWith(2);
  });
});

test.each([
  ["fcc", fccLattice({ cells: [3, 4, 5], density: 0.8 }), 240, 12, (Math.SQRT2 / 0.8) ** (1 / 3)],
  ["square", squareLattice({ cells: 5, density: 0.8 }), 25, 4, 0.8 ** -0.5],
  [
    "triangular",
    triangularLattice({ cells: [6, 4], density: 0.8 }),
    48,
    6,
    Math.sqrt(2 / (Math.sqrt(3) * 0.8)),
  ],
])(
  "the %s lattice has its density, and every site its nearest neighbours",
  (_, lattice, count, coordination, spacing) => {
    const { box, positions, dimension: d } = lattice;
    expect(lattice.count).toBe(count);
    expect(count / core.volume(box)).toBeCloseTo(0.8, 12);
    for (let i = 0; i < count; i++) {
      const distanceTo = (j) =>
        Math.hypot(
          ...box.map((side, k) =>
            core.minimumImage(positions[d * i + k] - positions[d * j + k], side),
          ),
        );
      const near = Array.from({ length: count }, (_, j) => distanceTo(j)).filter(
        (r) => r < 1.2 * spacing,
      );
      expect(near.map((r) => +(r / spacing).toFixed(9)).sort()).toEqual([
        0,
        ...new Array(coordination).fill(1),
      ]);
    }
  },
);

test.each([
  [{ temprature: 1 }, 'unknown option "temprature". Did you mean "temperature"?'],
  [{ box: [5, -1] }, "box[1] must be a positive number, but is -1"],
  [{ box: [5, 5, 5, 5] }, "Give 1, 2 or 3"],
  [{ positions: [0, 0, 1] }, "needs 2 a particle"],
  [
    {
      positions: [
        [0, 0],
        [1, 1],
      ],
    },
    "positions[0] must be a finite number, but is a list of 2",
  ],
  [{ positions: [0, NaN] }, "positions[1] must be a finite number"],
  [{ positions: [] }, "at least 1"],
  [{ velocities: [1, 1] }, "velocities has 2 numbers, but needs 4"],
  [{ velocities: [1, 1, 1, 1], temperature: 1 }, "not both"],
  [{ mass: [1, 0] }, "mass[1] must be a positive number"],
  [{ positions: [0, 0], temperature: 1 }, "one particle alone"],
])("createParticles refuses %j", (change, message) => {
  expect(() => createParticles({ box: [5, 5], positions: [0, 0, 1, 1], ...change })).toThrow(
    message,
  );
});

test("a lattice refuses a count of particles given as cells, before it allocates them", () => {
  expect(() => fccLattice({ cells: 4000, density: 1 })).toThrow("along one side");
});
