import fc from "fast-check";
import { randomPacking, SimulationError } from "statphys/core";
import { HardSpheres, InelasticCollapse } from "statphys/events";
import { collapseThreshold, zenoTime } from "statphys/literature";
import { describe, expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";
import {
  collisionsOf,
  deepestOverlap,
  SCHEDULERS,
  simulate,
  thrownBy,
} from "../../helpers/spheres.js";

const ball = (options, height = 1) =>
  simulate({ box: [3], walls: true, positions: [0.5 + height] }, { gravity: 9.81, ...options });

describe.each(SCHEDULERS)("with %s", (scheduler) => {
  test.each([0, 0.1, 0.5, 0.9, 0.99])(
    "a ball with e = %f collapses at √(2h/g)(1 + e)/(1 − e)",
    (restitution) => {
      const dropped = ball({ restitution, scheduler });
      const error = thrownBy(() => dropped.run({ time: 1000 }));
      const time = (Math.sqrt(2 / 9.81) * (1 + restitution)) / (1 - restitution);
      expect(error).toBeInstanceOf(InelasticCollapse);
      expect([error.time / time, error.particles]).toEqual([expect.closeTo(1, 9), [0]]);
      expect(zenoTime({ height: 1, gravity: 9.81, restitution })).toBeCloseTo(time, 12);
      expect([dropped.time, dropped.particles.positions[0]]).toEqual([error.time, 0.5]);
      expect(() => dropped.run({ time: 1 })).toThrow(error);
    },
  );

  test.each([0.01, 0.7, 0.99, 1.05, 2, 10])(
    "three rods at %f times 7 − 4√3 collapse only below it",
    (share) => {
      const rods = simulate(
        { box: [1000], walls: true, positions: [498, 500, 503], velocities: [1, 0, -1] },
        { restitution: share * collapseThreshold, scheduler },
      );
      const error = thrownBy(() => rods.run({ time: 100 }));
      expect(error?.particles).toEqual(share < 1 ? [0, 1, 2] : undefined);
    },
  );
});

test("the error gives the time and the particles, and names the option", () => {
  const error = thrownBy(() => ball({ restitution: 0.5 }).run({ time: 5 }));
  expect(error).toBeInstanceOf(SimulationError);
  expect(error.message).toMatch(
    /at time 1\.35457\d+, of particle 0: .*TC model with the option contactTime/,
  );
});

test("a ball that is nearly elastic, or that lies on the floor, does not hang either", () => {
  expect(
    thrownBy(() => ball({ restitution: 0.9999 }).run({ time: 1e5 })).time /
      zenoTime({ height: 1, gravity: 9.81, restitution: 0.9999 }),
  ).toBeCloseTo(1, 3);
  expect(thrownBy(() => ball({}, 0).run({ time: 1 }))).toMatchObject({
    name: "InelasticCollapse",
    time: 0,
  });
});

test("a pair that is caught between two images of each other collapses", () => {
  const pair = simulate(
    { box: [1.6, 9], positions: [0, 4, 0.8, 6], velocities: [0, 1, 0, 0] },
    { restitution: 0 },
  );
  expect(thrownBy(() => pair.run({ time: 10 }))).toMatchObject({
    name: "InelasticCollapse",
    particles: [0, 1],
  });
});

test("any small, lossy system ends or collapses, with no overlap and no energy gained", () => {
  const options = fc.record({
    restitution: fc.constantFrom(0, 0.05, 0.7, 1),
    tangentialRestitution: fc.constantFrom(1, 0.5, 0, -1),
    gravity: fc.constantFrom(0, 1),
  });
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 3 }),
      fc.integer({ min: 4, max: 15 }),
      fc.boolean(),
      options,
      fc.nat(),
      (dimension, count, closed, options, seed) => {
        const walls = [closed, closed, closed || options.gravity > 0].slice(-dimension);
        const mass = Array.from({ length: count }, (_, i) => (i % 3 ? 1 : 100));
        const gas = new HardSpheres(
          randomPacking({
            count,
            dimension,
            packingFraction: 0.2,
            walls,
            mass,
            temperature: 1,
            seed,
          }),
          options,
        );
        const energy = gas.totalEnergy;
        const onProgress = () => gas.events > 3e6 && expect.unreachable("it hangs");
        expect([undefined, "InelasticCollapse"]).toContain(
          thrownBy(() => gas.run({ time: 10, onProgress }))?.name,
        );
        expect(deepestOverlap(gas.particles)).toBeLessThan(1e-9);
        expect(gas.totalEnergy / energy).toBeLessThan(1 + 1e-9);
      },
    ),
  );
});

test("two rods collapse against a wall", () => {
  const rods = simulate(
    { box: [100], walls: true, positions: [90, 5, 2], velocities: [0, -1, 0] },
    { restitution: 0.1 },
  );
  expect(thrownBy(() => rods.run({ time: 100 })).particles).toEqual([1, 2]);
});

test.each([
  [0.7, 1],
  [0, 1],
  [1, 0],
])(
  "under the TC model a ball with e = %f from the height %i comes to rest, and the clock goes on",
  (restitution, height) => {
    const dropped = ball({ restitution, contactTime: 1e-3 }, height);
    dropped.run({ time: 5 });
    const log = collisionsOf(dropped, { time: 1 });
    const hop = log.at(-1).time - log.at(-2).time;
    expect(hop).toBeLessThan(1e-3);
    expect(hop).toBeGreaterThan(0.99e-3 * Math.max(0.1, height * restitution));
    expect(dropped.particles.positions[0] - 0.5).toBeLessThan(1.3e-6);
    expect(2 * dropped.pressure).toBeCloseTo(9.81, 1); // the weight, on one of two walls
  },
);

test("TC makes a collision elastic if either partner has just collided", () => {
  const finalSpeed = (contactTime) => {
    const rods = simulate(
      { box: [100], positions: [0, 2, 3.75], velocities: [1, 0, 0] },
      { restitution: 0.5, contactTime },
    );
    rods.run({ collisions: 2 }); // at the times 1 and 2
    return rods.particles.velocities[2];
  };
  expect([finalSpeed(0.99), finalSpeed(1.01)]).toEqual([0.75 ** 2, 0.75]);
});

test("a cooling gas collapses without the TC model, and runs on with it", () => {
  const start = randomPacking({
    count: 400,
    dimension: 2,
    packingFraction: 0.4,
    temperature: 1,
    seed: SEED,
  });
  const bare = new HardSpheres(start, { restitution: 0.3 });
  const error = thrownBy(() => bare.run({ collisions: 1e6 }));
  expect(error.particles.length).toBeGreaterThan(2);
  const mended = new HardSpheres(start, { restitution: 0.3, contactTime: 1e-3 });
  mended.run({ time: 10 * error.time });
  expect(deepestOverlap(mended.particles)).toBeLessThan(1e-10);
});

test("so does a bed of grains under gravity, whose floor then carries its weight", () => {
  const start = randomPacking({
    count: 30,
    box: [6.5, 15],
    walls: [false, true],
    temperature: 0.1,
    seed: SEED,
  });
  const options = { restitution: 0.5, gravity: 1 };
  expect(() => new HardSpheres(start, options).run({ time: 100 })).toThrow(InelasticCollapse);
  const bed = new HardSpheres(start, { ...options, contactTime: 0.05 });
  bed.run({ time: 100 });
  bed.run({ time: 50 });
  expect((bed.pressure * 2 * 6.5) / 30).toBeCloseTo(1, 1);
  expect(bed.temperature).toBeLessThan(0.05); // each grain had about 7 to lose
  expect(deepestOverlap(bed.particles)).toBeLessThan(1e-10);
});
