import fc from "fast-check";
import { randomPacking } from "statphys/core";
import { collisionTime, HardSpheres } from "statphys/events";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { IndexedHeap } from "../../../dist/lib/core/indexed-heap.js";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";
import { collisionsOf, deepestOverlap, SCHEDULERS } from "../../helpers/spheres.js";

const pairOf = ({ particle, partner }) => [particle, partner ?? -1].sort((a, b) => a - b).join(" ");

test.each([
  [[2, 1], [-1, -2], [1, 3], [1, 1], Infinity],
  [[4, 3], [2, -3], [3, 1], [-1, -1], Infinity],
  [[4, 2], [-2, 0.5], [3, 1], [-1, 1], 0.4],
])("%j at %j and %j at %j meet after %f", (ri, vi, rj, vj, time) => {
  const minus = (a, b) => a.map((x, k) => x - b[k]);
  expect(collisionTime(minus(ri, rj), minus(vi, vj), 1)).toBeCloseTo(time, 14);
});

test("the indexed heap always has the earliest time first", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(20), fc.constant(Infinity))), {
        size: "large",
        minLength: 1,
      }),
      (count, changes) => {
        const [heap, times] = [new IndexedHeap(count), new Array(count).fill(Infinity)];
        for (const [i, time] of changes) {
          heap.set(i % count, (times[i % count] = time));
          if (heap.firstTime !== Math.min(...times) || times[heap.first] !== heap.firstTime)
            return false;
        }
        expect(heap.firstTime).toBe(Math.min(...times));
      },
    ),
  );
});

test.each(
  [1, 2, 3].flatMap((d) => [
    [d, false],
    [d, true],
  ]),
)("in %iD (walls: %s) all schedulers find the same first 100 collisions", (dimension, walls) => {
  const sizes = Array.from({ length: 100 }, (_, i) => 0.4 + 0.002 * i);
  const start = randomPacking({
    count: 100,
    dimension,
    packingFraction: 0.3,
    walls,
    radius: sizes,
    mass: sizes,
    temperature: 1,
    seed: SEED,
  });
  const [fast, partners, plain] = SCHEDULERS.map((scheduler) =>
    collisionsOf(new HardSpheres(start, { scheduler }), { collisions: 100 }),
  );
  for (const log of [fast, partners]) {
    expect(log.map(pairOf)).toEqual(plain.map(pairOf));
    expect(
      largestGap(
        log.map(({ time }) => time),
        plain.map(({ time }) => time),
      ),
    ).toBeLessThan(1e-9);
  }
});

test("they also agree in boxes of one or two sectors, with any walls, gravity, spin and loss", () => {
  const sides = fc.array(fc.record({ length: number(1.05, 4), wall: fc.boolean() }), {
    minLength: 2,
    maxLength: 3,
  });
  fc.assert(
    fc.property(
      sides,
      fc.integer({ min: 2, max: 4 }),
      number(0.8, 1),
      number(-1, 1),
      fc.boolean(),
      fc.nat(),
      (sides, count, restitution, tangentialRestitution, falls, seed) => {
        const [box, walls] = [sides.map((side) => side.length), sides.map((side) => side.wall)];
        fc.pre(Math.max(...box) > count + 0.5 || box.every((side) => side > 2.2));
        const start = randomPacking({
          box,
          walls,
          count,
          radius: [0.5, 0.45, 0.3, 0.2].slice(0, count),
          temperature: 1,
          seed,
        });
        const options = {
          restitution,
          tangentialRestitution,
          gravity: falls && walls.at(-1) ? 0.5 : 0,
        };
        const [fast, partners, plain] = SCHEDULERS.map((scheduler) =>
          collisionsOf(new HardSpheres(start, { ...options, scheduler }), { collisions: 8 }),
        );
        for (const log of [fast, partners]) {
          expect(log.map(pairOf)).toEqual(plain.map(pairOf));
          expect(log.at(-1).time / plain.at(-1).time).toBeCloseTo(1, 4);
        }
      },
    ),
    { numRuns: 300 },
  );
});

test.each([1, 2, 3])(
  "in %iD a mixture under gravity keeps its energy to 1e-10, and never overlaps",
  (dimension) => {
    const sizes = Array.from({ length: 60 }, (_, i) => (i % 4 ? 0.3 : 0.9));
    const walls = [false, false, true].slice(-dimension);
    const start = randomPacking({
      count: 60,
      dimension,
      packingFraction: 0.3,
      walls,
      radius: sizes,
      mass: sizes.map((r) => r ** 3),
      temperature: 1,
      seed: SEED,
    });
    const gas = new HardSpheres(start, {
      gravity: 0.3,
      ...(dimension > 1 && { tangentialRestitution: -1 }),
    });
    const energy = gas.totalEnergy;
    const series = gas.run({
      collisions: 50_000,
      every: 500,
      record: ["totalEnergy"],
      observe: { overlap: ({ particles }) => deepestOverlap(particles) },
    });
    expect(Math.max(...series.totalEnergy.map((E) => Math.abs(E / energy - 1)))).toBeLessThan(
      1e-10,
    );
    expect(Math.max(...series.overlap)).toBeLessThan(1e-10);
  },
);

test("predictions per event stay flat in N with sectors, and grow as N and N² without", () => {
  function work(scheduler, count, collisions) {
    const gas = new HardSpheres(
      randomPacking({ count, dimension: 3, packingFraction: 0.3, temperature: 1, seed: SEED }),
      { scheduler },
    );
    gas.run({ collisions });
    return gas.predictions / gas.events;
  }
  const flat = [500, 4000, 32_000].map((count) => work("lubachevsky", count, 2 * count));
  expect(Math.max(...flat) / Math.min(...flat)).toBeLessThan(1.3);
  expect(Math.max(...flat)).toBeLessThan(40);
  expect(work("partners", 400, 800) / work("partners", 100, 200)).toBeCloseTo(4, 0);
  expect(work("all-pairs", 100, 20)).toBeGreaterThanOrEqual((100 * 99) / 2);
});

test.each(SCHEDULERS)(
  "with %s, neither splitting a run nor sampling it changes a bit",
  (scheduler) => {
    const start = randomPacking({
      count: 12,
      dimension: 2,
      packingFraction: 0.3,
      temperature: 1,
      seed: SEED,
    });
    const [whole, split] = [0, 1].map(
      () => new HardSpheres(start, { scheduler, tangentialRestitution: -1 }),
    );
    whole.run({ time: 64 });
    split.run({ time: 16, every: 0.25, record: ["frames", "pressure"] });
    split.run({ time: 48 });
    expect(split.particles).toEqual(whole.particles);
    expect(split.time).toBe(64);
  },
);

test("reversing the velocities by hand retraces the path", () => {
  const start = randomPacking({
    count: 20,
    dimension: 2,
    packingFraction: 0.2,
    temperature: 1,
    seed: SEED,
  });
  const gas = new HardSpheres(start);
  gas.run({ time: 3 });
  gas.particles.velocities.forEach((v, n, all) => (all[n] = -v));
  gas.run({ time: 3 });
  expect(gas.collisions).toBeGreaterThan(20);
  expect(largestGap(gas.particles.positions, start.positions)).toBeLessThan(1e-6);
});
