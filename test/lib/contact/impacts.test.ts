import fc from "fast-check";
import { ContactDynamics } from "statphys/contact";
import { createParticles, Random, randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const onWarning = () => {};
const simulate = (particles, options, steps) => {
  const run = new ContactDynamics(createParticles(particles), { dt: 0.01, onWarning, ...options });
  run.run({ steps });
  return run;
};

test("100 smooth elastic disks keep their energy", () => {
  const disks = { count: 100, dimension: 2, packingFraction: 0.4, temperature: 1, seed: SEED };
  const gas = new ContactDynamics(randomPacking(disks), { restitution: 1, dt: 0.04 });
  gas.run({ steps: 250 });
  expect(gas.kineticEnergy).toBeCloseTo(99, 8);
  expect(gas.warnings).toEqual([]);
});

test("so does any dense mixture, with or without walls, and none of it overlaps", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3 }), fc.boolean(), fc.nat(), (d, walls, seed) => {
      const random = new Random(seed);
      const mass = Array.from({ length: 16 }, () => 10 ** random.uniform(0, 2));
      const packingFraction = [0.9, 0.55, 0.25][d - 1];
      const matter = { count: 16, dimension: d, packingFraction, temperature: 1 };
      const start = randomPacking({ ...matter, mass, walls, seed });
      const gas = new ContactDynamics(start, { restitution: 1, dt: 0.05 });
      const before = gas.kineticEnergy;
      const { overlap } = gas.run({ steps: 30, record: ["overlap"] });
      expect(gas.kineticEnergy / before).toBeCloseTo(1, 9);
      expect(Math.max(...overlap)).toBeLessThan(1e-9);
    }),
    { numRuns: 12 },
  );
});

test("with any restitution, rods go exactly where the event-driven method takes them", () => {
  fc.assert(
    fc.property(fc.constantFrom(0.8, 0.95, 1), fc.nat(), (restitution, seed) => {
      const mass = [1, 2, 1, 3, 1];
      const rods = randomPacking({ count: 5, box: [7], walls: true, mass, temperature: 1, seed });
      const ours = new ContactDynamics(rods, { restitution, dt: 0.1 });
      const events = new HardSpheres(rods, { restitution });
      ours.run({ steps: 30 });
      events.run({ time: 3 });
      expect(largestGap(ours.particles.positions, events.particles.positions)).toBeLessThan(1e-6);
    }),
    { numRuns: 15 },
  );
});

test("Newton's cradle passes the motion on, and a disk that hits two at once comes straight back", () => {
  const cradle = { box: [20], positions: [1, 2.5, 3.5, 4.5], velocities: [1, 0, 0, 0] };
  const { velocities } = simulate(cradle, { restitution: 1 }, 100).particles;
  expect(largestGap(velocities, [0, 0, 0, 1])).toBeLessThan(1e-12);
  const rack = {
    box: [20, 20],
    positions: [4, 5, 6, 5.5, 6, 4.5],
    velocities: [1, 0, 0, 0, 0, 0],
  };
  const after = simulate(rack, { restitution: 1, dt: 1e-3 }, 1200).particles.velocities;
  expect([after[0], after[1]]).toEqual([expect.closeTo(-1 / 5, 2), expect.closeTo(0, 12)]);
});

test("a light rod that rattles before a heavy one sends it back at its own speed", () => {
  const blocks = { box: [99], walls: true, positions: [1, 3], velocities: [0, -1], mass: [1, 400] };
  const run = simulate(blocks, { restitution: 1, dt: 0.02 }, 300);
  expect(run.kineticEnergy).toBeCloseTo(200, 8);
  expect(run.particles.velocities[1]).toBeCloseTo(1, 2);
});

test("an elastic ball comes back to its height, however its bounces fall within a step", () => {
  const ball = simulate(
    { box: [9], walls: true, positions: [3] },
    { gravity: 1, restitution: 1, dt: 0.1 },
    0,
  );
  // The velocity belongs to the position of half a step ago.
  const top = ({ particles: { positions, velocities } }) =>
    positions[0] - 0.05 * velocities[0] + velocities[0] ** 2 / 2;
  const { tops } = ball.run({ steps: 500, observe: { tops: top } });
  expect(
    largestGap(
      tops,
      tops.map(() => 3),
    ),
  ).toBeLessThan(1e-10);
});

test("in a narrow periodic box, a body meets the image that it is heading for", () => {
  const pair = { box: [2.1], positions: [0.5, 1.54], velocities: [-1, 1] };
  const run = simulate(pair, { dt: 0.1 }, 1);
  expect(run.overlap).toBeLessThan(1e-12);
});

test("elastic bodies that cannot keep their energy say why", () => {
  const wedged = { box: [2], walls: true, positions: [0.5, 1.5], velocities: [1, 0] };
  expect(simulate(wedged, { restitution: 1 }, 2).warnings).toEqual([
    expect.stringMatching(/energy.*wedged.*smaller dt/),
  ]);
  const resting = { box: [9], walls: true, positions: [0.5, 1.5, 2.5] };
  const stack = simulate(resting, { restitution: 1, gravity: 1 }, 50);
  expect([stack.kineticEnergy, stack.warnings]).toEqual([expect.closeTo(0, 15), []]);
});
