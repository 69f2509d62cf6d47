import { randomPacking, squareLattice } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { describe, expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";
import { collisionsOf, deepestOverlap, SCHEDULERS, simulate } from "../../helpers/spheres.js";

const near = (values, digits = 10) => values.map((value) => expect.closeTo(value, digits));

describe.each(SCHEDULERS)("with %s", (scheduler) => {
  function after(time, particles, options) {
    const gas = simulate(particles, { scheduler, ...options });
    gas.run({ time });
    return {
      gas,
      positions: [...gas.particles.positions],
      velocities: [...gas.particles.velocities],
    };
  }

  test.each([0, 1e-16, 2e-16, 1e-15, 1e-12, -1e-15])(
    "a grazing pair, %f within contact, hardly deflects",
    (depth) => {
      const { gas, velocities } = after(6, {
        box: [20, 20],
        positions: [2, 1, 5, 2 - depth],
        velocities: [1, 0, 0, 0],
      });
      expect(velocities).toEqual(near([1, 0, 0, 0], 5));
      expect(gas.collisions).toBeLessThanOrEqual(1);
    },
  );

  test("Newton's cradle passes two balls through three that touch", () => {
    const { velocities } = after(3, {
      box: [30],
      positions: [1, 2, 5, 6, 7],
      velocities: [1, 1, 0, 0, 0],
    });
    expect(velocities).toEqual(near([0, 0, 0, 1, 1]));
  });

  test("so it does on a slant, where the contacts are not exact", () => {
    const along = (values) => values.flatMap((s) => [s * Math.cos(0.3), s * Math.sin(0.3)]);
    const { velocities } = after(3, {
      box: [30, 30],
      positions: along([2, 5, 6, 7, 8]),
      velocities: along([1, 0, 0, 0, 0]),
    });
    expect(velocities).toEqual(near(along([0, 0, 0, 0, 1])));
  });

  test("two that hit a third at the same instant both come back", () => {
    expect(
      after(3, { box: [30], positions: [2, 5, 8], velocities: [1, 0, -1] }).velocities,
    ).toEqual([-1, 0, 1]);
  });

  test("a whole lattice that collides at once keeps its energy", () => {
    const lattice = squareLattice({ cells: 4, density: 0.25 });
    lattice.velocities.forEach((_, n, all) => (all[n] = lattice.positions[n] % 4 < 2 ? 1 : -1));
    const gas = new HardSpheres(lattice, { scheduler });
    gas.run({ time: 20 });
    expect([gas.kineticEnergy, gas.collisions > 100]).toEqual([expect.closeTo(16, 10), true]);
    expect(deepestOverlap(gas.particles)).toBeLessThan(1e-10);
  });

  test.each([2, 3])("a ball into a %iD corner comes straight back", (d) => {
    const each = (value) => new Array(d).fill(value);
    const { gas, positions, velocities } = after(5, {
      box: each(10),
      walls: true,
      positions: each(3),
      velocities: each(-1),
    });
    expect([positions, velocities, gas.wallCollisions]).toEqual([near(each(3)), each(1), d]);
  });

  test("particles at rest stay so, for any time, and waiting for a collision is refused", () => {
    const { gas, positions } = after(1e300, {
      box: [5, 5],
      walls: true,
      positions: [0.5, 0.5, 1.5, 0.5],
    });
    expect([positions, gas.events]).toEqual([[0.5, 0.5, 1.5, 0.5], 0]);
    expect(() => gas.run({ collisions: 1 })).toThrow("may never meet");
  });

  test.each([0, 1, 2, 4])("particles that run along the sector edge y = %f still collide", (y) => {
    const { gas, velocities } = after(1.5, {
      box: [4, 4],
      positions: [0, y, 2, y, 1, y + 2, 3, y + 2],
      velocities: [-1, 0, 0, 0, 0, 0, 0, 0],
    });
    expect([gas.collisions, velocities.slice(0, 4)]).toEqual([1, near([0, 0, -1, 0])]);
  });

  test("a ball whose flight peaks exactly on a sector edge bounces on", () => {
    const { gas } = after(100, { box: [4], walls: true, positions: [2] }, { gravity: 3 });
    expect([gas.collisions, gas.totalEnergy]).toEqual([50, expect.closeTo(6, 10)]);
  });

  test.each([2.5, 1.9])(
    "two rods on a ring of length %f, of two sectors or one, meet on both sides",
    (length) => {
      const log = collisionsOf(
        simulate(
          { box: [length], positions: [0, 0.7], radius: [0.5, 0.2], velocities: [-1, 0] },
          { scheduler },
        ),
        { collisions: 5 },
      );
      expect(log.map(({ time }) => time)).toEqual(
        near([1, 2, 3, 4, 5].map((n) => n * (length - 1.4))),
      );
    },
  );

  test("two that start 10⁹ diameters apart do not miss each other", () => {
    const { gas, velocities } = after(1e9, {
      box: [1e10, 9],
      walls: true,
      positions: [5, 4, 1e9, 4.3],
      velocities: [1, 0, 0, 0],
    });
    expect(gas.collisions - gas.wallCollisions).toBeGreaterThan(0);
    expect(velocities[2]).toBeCloseTo(1 - 0.3 ** 2, 4);
  });

  test("two alone in a periodic box meet through a distant image", () => {
    const [first] = collisionsOf(
      simulate(
        { box: [10, 10], positions: [0, 0, 5, 5], velocities: [1, 0.004, 0, 0] },
        { scheduler },
      ),
      { collisions: 1 },
    );
    // Unrolled, the target is at (5 + 10n, 5), and the first within reach of the path has n = 100.
    const [x, y, v2] = [1005, 5, 1 + 0.004 ** 2];
    const b = x + 0.004 * y;
    expect(first.time).toBeCloseTo((b - Math.sqrt(b * b - v2 * (x * x + y * y - 1))) / v2, 6);
  });

  test("or never, and then neither kind of run hangs", () => {
    const { gas, positions } = after(1e4, {
      box: [10, 10],
      positions: [0, 0, 5, 5],
      velocities: [1, 0, 0, 0],
    });
    expect([gas.collisions, positions]).toEqual([0, near([1e4, 0, 5, 5], 8)]);
    expect(() => gas.run({ collisions: 1 })).toThrow("may never meet");
  });

  test.each([
    [1e2, 31],
    [1e6, 3141],
    [1e10, 314_159],
  ])("two blocks of mass ratio %f and a wall count %i collisions", (mass, count) => {
    const { gas } = after(1e4, {
      box: [1e9],
      walls: true,
      positions: [2, 5],
      velocities: [0, -1],
      mass: [1, mass],
    });
    expect(gas.collisions).toBe(count);
    expect(gas.kineticEnergy / (mass / 2)).toBeCloseTo(1, 10);
  });

  test.each([
    [1, 1],
    [-1, 0],
  ])("a pair that rounding has overlapped, at the speed %i, collides %i times", (speed, count) => {
    const { gas, positions } = after(1, {
      box: [20, 20],
      positions: [5, 5, 6 - 1e-12, 5],
      velocities: [speed, 0, 0, 0],
    });
    expect([gas.collisions, positions[2] - positions[0]]).toEqual([count, expect.closeTo(2, 10)]);
  });

  test("two that stick together, at e = 0, fly on as one", () => {
    const { gas } = after(
      50,
      { box: [9, 9], positions: [1, 1, 3, 3], velocities: [0.7, 0.7, 0.1, 0.1] },
      { restitution: 0 },
    );
    expect([gas.collisions, deepestOverlap(gas.particles)]).toEqual([1, expect.closeTo(0, 10)]);
  });

  test("a clock that has grown to 10¹⁸ changes nothing", () => {
    const start = randomPacking({
      count: 10,
      dimension: 2,
      packingFraction: 0.4,
      temperature: 1,
      seed: SEED,
    });
    const late = new HardSpheres(
      { ...start, velocities: start.velocities.map(() => 0) },
      { scheduler },
    );
    late.run({ time: 1e18 });
    late.particles.velocities.set(start.velocities);
    const early = new HardSpheres(start, { scheduler });
    for (const gas of [early, late]) gas.run({ time: 20 });
    expect(late.particles).toEqual(early.particles);
    expect(late.pressure).toBe(early.pressure);
  });

  test("nor does a wait of 10¹⁵ before a burst of quick collisions", () => {
    const blocks = simulate(
      { box: [1e30], walls: true, positions: [2, 1e6], velocities: [0, -1e-9], mass: [1, 1e6] },
      { scheduler },
    );
    blocks.run({ time: 3e15 });
    expect(blocks.collisions).toBe(3141);
  });
});

test("rods that fill their box are reported as jammed", () => {
  expect(() =>
    simulate({ box: [2], walls: true, positions: [0.5, 1.5], velocities: [1, 0] }).run({ time: 1 }),
  ).toThrow("jammed");
});

test.each([2, 3])(
  "a %iD gas cooled by 24 orders of magnitude still follows the same dynamics",
  (dimension) => {
    const gas = new HardSpheres(
      randomPacking({ count: 50, dimension, packingFraction: 0.1, temperature: 1, seed: SEED }),
      { restitution: 0.95 },
    );
    const slopes = [];
    while (gas.temperature > 1e-24) {
      const before = gas.temperature;
      gas.run({ collisions: 2500 });
      slopes.push(Math.log(before / gas.temperature) / 100);
      expect(deepestOverlap(gas.particles)).toBeLessThan(1e-10);
    }
    // ln T falls by (1 − e²)/d for each collision of a particle.
    for (const slope of slopes)
      expect(Math.abs(slope / (0.0975 / dimension) - 1)).toBeLessThan(0.15);
  },
);

test("a gas that is 10²⁰ times slower has the very same collisions", () => {
  const start = randomPacking({
    count: 30,
    dimension: 2,
    packingFraction: 0.3,
    temperature: 1,
    seed: SEED,
  });
  const slow = { ...start, velocities: start.velocities.map((v) => v * 2 ** -67) };
  const [a, b] = [start, slow].map((each) =>
    collisionsOf(new HardSpheres(each, { restitution: 0.9 }), { collisions: 3000 }),
  );
  expect(b.map(({ time }) => time * 2 ** -67)).toEqual(a.map(({ time }) => time));
});

const two = { box: [9, 9], positions: [1, 1, 4, 4] };

test.each([
  [
    () => simulate({ box: [9, 9], positions: [4, 4, 0.2, 1, 8.8, 1] }),
    /particles 1 and 2 overlap: their centres are 0\.40/,
  ],
  [
    () => simulate({ box: [9, 9], walls: true, positions: [4, 4, 0.2, 1] }),
    "particle 1 overlaps a wall",
  ],
  [() => simulate({ box: [0.9, 9], positions: [0, 4] }), "wider than the box"],
  [() => simulate(two, { restitution: 1.1 }), "from 0 to 1"],
  [() => simulate(two, { restitutoin: 1 }), 'Did you mean "restitution"?'],
  [() => simulate(two, { gravity: 1 }), "needs a floor"],
  [() => simulate(two, { collisionRule: () => [], restitution: 1 }), "one or the other"],
  [
    () => simulate({ box: [9], positions: [1] }, { tangentialRestitution: 0 }),
    "no tangential motion",
  ],
  [() => simulate({ ...two, spins: [1] }), "spins has 1 numbers, but needs 2"],
  [() => simulate(two).run({ steps: 5 }), 'unknown option "steps"'],
  [() => simulate(two).run({ time: 1, collisions: 1 }), "either a time or"],
  [() => simulate(two).run({ time: Infinity }), "time must be"],
  [() => simulate(two).run({ time: 1, every: 1e-12 }), 'larger "every"'],
  [() => simulate(two).pressure, "average over time"],
])("bad input %# is refused with its cause", (attempt, message) => {
  expect(attempt).toThrow(message);
});
