import fc from "fast-check";
import { ContactDynamics } from "statphys/contact";
import {
  centreOfMassVelocity,
  createParticles,
  randomPacking,
  SimulationError,
} from "statphys/core";
import { HardSpheres } from "statphys/events";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";
import { SEED } from "../../helpers/seed.js";

const simulate = (particles, options, steps) => {
  const run = new ContactDynamics(createParticles(particles), { dt: 0.01, ...options });
  run.run({ steps });
  return run;
};

test.each([1, 2, 3])("in %iD each contact of a stack bears the weight above it", (d) => {
  fc.assert(
    fc.property(fc.array(number(0.5, 2), { minLength: 1, maxLength: 8 }), (mass) => {
      const positions = mass.flatMap((_, i) => [...new Array(d - 1).fill(5), i + 0.5]);
      const stack = simulate(
        { box: new Array(d).fill(10), walls: true, positions, mass },
        { gravity: 3, friction: d > 1 ? 0.5 : 0 },
        5,
      );
      expect(stack.contacts).toHaveLength(mass.length);
      for (const { partner: j = 0, normalForce, state } of stack.contacts) {
        expect(normalForce).toBeCloseTo(3 * mass.slice(j).reduce((a, b) => a + b), 7);
        expect(state).toBe("sticking");
      }
    }),
    { numRuns: 20 },
  );
});

test("a block sticks up to tan θ = μ, and beyond it slides straight down, whichever way that is", () => {
  fc.assert(
    fc.property(number(0.1, 1), number(0.05, 1.3), number(0, 6.28), (friction, theta, heading) => {
      fc.pre(Math.abs(Math.tan(theta) - friction) > 1e-6);
      const down = [Math.cos(heading), Math.sin(heading)];
      const gravity = [...down.map((x) => x * Math.sin(theta)), -Math.cos(theta)];
      const block = simulate(
        { box: [9, 9, 9], walls: [false, false, true], positions: [1, 1, 0.5] },
        { gravity, friction, inertia: Infinity },
        100,
      );
      const speed = Math.max(0, Math.sin(theta) - friction * Math.cos(theta));
      expect(
        largestGap(block.particles.velocities, [...down.map((x) => x * speed), 0]),
      ).toBeLessThan(1e-12);
      expect(block.contacts).toMatchObject([
        { wall: "back", state: speed > 0 ? "sliding" : "sticking" },
      ]);
    }),
  );
});

test("a sphere rolls at (5/7) g sin θ up to tan θ = 7μ/2, and turns as it goes", () => {
  const roll = (friction) =>
    simulate(
      { box: [9, 9, 9], walls: [false, false, true], positions: [0, 1, 0.5] },
      { gravity: [0.7, 0, -1], friction },
      100,
    );
  const { particles, contacts } = roll(0.201);
  expect(
    largestGap([...particles.velocities, ...particles.spins], [0.5, 0, 0, 0, 1, 0]),
  ).toBeLessThan(1e-12);
  const angle = particles.positions[0] / 0.5;
  expect(
    largestGap(particles.orientations, [Math.cos(angle / 2), 0, Math.sin(angle / 2), 0]),
  ).toBeLessThan(1e-12);
  expect([contacts[0].state, roll(0.199).contacts[0].state]).toEqual(["sticking", "sliding"]);
});

test.each([2, 3])("in %iD an impact that grips is the event-driven one", (d) => {
  const pair = {
    box: new Array(d).fill(20),
    positions: [
      [5, 5, 5],
      [5.6, 5.8, 5],
    ].flatMap((r) => r.slice(0, d)),
    velocities: [
      [1, 0.5, 0.3],
      [-0.2, 0, 0],
    ].flatMap((v) => v.slice(0, d)),
    spins: d === 2 ? [1, -2] : [1, 0, 2, 0, -1, 0.5],
    radius: [0.4, 0.6],
    mass: [1, 3],
  };
  const ours = simulate(pair, { restitution: 0.6, friction: 9 }, 1).particles;
  const events = new HardSpheres(createParticles(pair), {
    restitution: 0.6,
    tangentialRestitution: 0,
  });
  events.run({ collisions: 1 });
  expect(largestGap(ours.velocities, events.particles.velocities)).toBeLessThan(1e-12);
  expect(largestGap(ours.spins, events.particles.spins)).toBeLessThan(1e-12);
});

test("a chain of rods that is struck moves off as one, and a bouncing ball ends at rest", () => {
  const chain = simulate(
    { box: [99], positions: [1, 2.3, 3.3, 4.3], velocities: [4, 0, 0, 0] },
    {},
    20,
  );
  expect(largestGap(chain.particles.velocities, [1, 1, 1, 1])).toBeLessThan(1e-10);
  expect(chain.contacts.map(({ state }) => state)).toHaveLength(3);
  const ball = simulate(
    { box: [3], walls: true, positions: [1.5] },
    { gravity: 9.81, restitution: 0.8, dt: 1e-3 },
    4500,
  );
  expect(largestGap([ball.particles.positions[0], ball.kineticEnergy], [0.5, 0])).toBeLessThan(
    1e-12,
  );
});

test("a contact that touches but is pulled apart is separating", () => {
  const leaving = simulate(
    { box: [3], walls: true, positions: [0.5], velocities: [1] },
    { gravity: 1 },
    1,
  );
  expect(leaving.contacts).toMatchObject([{ state: "separating", normalForce: 0 }]);
});

test("any small gas keeps its momentum, gains no energy and does not overlap", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      number(0, 1),
      fc.constantFrom(0, 0.5),
      fc.nat(),
      (dimension, friction, restitution, seed) => {
        const start = randomPacking({
          count: 14,
          dimension,
          packingFraction: 0.3,
          temperature: 1,
          seed,
        });
        const gas = new ContactDynamics(start, {
          friction: dimension > 1 ? friction : 0,
          restitution,
          dt: 0.02,
        });
        const before = gas.kineticEnergy;
        const { kineticEnergy, overlap } = gas.run({
          steps: 100,
          record: ["kineticEnergy", "overlap"],
        });
        expect(Math.hypot(...centreOfMassVelocity(gas.particles))).toBeLessThan(1e-13);
        expect(Math.max(...kineticEnergy)).toBeLessThan(before * (1 + 1e-12));
        expect(Math.max(...overlap)).toBeLessThan(1e-4);
      },
    ),
    { numRuns: 30 },
  );
});

const loose = randomPacking({ count: 40, box: [7, 12], walls: true, seed: SEED });
const pouring = { gravity: 1, friction: 0.4, dt: 0.04 };

test("a pile comes to rest with every disk in balance, and a run continues from it", () => {
  const pile = new ContactDynamics(loose, { ...pouring, tolerance: 1e-3 });
  pile.run({ steps: 1500 });
  const net = new Array(80).fill(0).map((_, n) => (n % 2 ? -1 : 0));
  for (const { particle: i, partner: j, force } of pile.contacts) {
    force.forEach((f, k) => (net[2 * i + k] += f));
    if (j !== undefined) force.forEach((f, k) => (net[2 * j + k] -= f));
  }
  expect(Math.max(...net.map(Math.abs))).toBeLessThan(0.02);
  expect(
    new ContactDynamics(pile.particles, pouring).run({ steps: 5, record: ["overlap"] }).overlap[4],
  ).toBeLessThan(1e-3);
});

test("run(a) and then run(b) is run(a + b), to the last bit", () => {
  const [split, whole] = [0, 1].map(() => new ContactDynamics(loose, pouring));
  for (const steps of [70, 30]) split.run({ steps, record: ["overlap"] });
  whole.run({ steps: 100 });
  expect(split.particles).toEqual(whole.particles);
});

test("a solve that does not converge says so, and leaves the state as it was", () => {
  const tower = {
    box: [40],
    walls: true,
    positions: Array.from({ length: 30 }, (_, i) => i + 0.5),
  };
  const run = simulate(tower, { gravity: 1, sweeps: 5 }, 0);
  expect(() => run.run({ steps: 1 })).toThrow(SimulationError);
  expect(() => run.run({ steps: 1 })).toThrow(
    /not converge in 5 sweeps.*particle \d+ against.*in step 1.*"sweeps"/,
  );
  expect([run.step, run.kineticEnergy]).toEqual([0, 0]);
});

const one = { box: [5, 5], positions: [1, 1] };

test.each([
  [() => simulate({ ...one, velocities: [99, 0] }, {}, 1), "smaller dt"],
  [() => simulate({ box: [5, 5], positions: [1, 1, 1.5, 1] }, {}, 1), "overlap"],
  [() => simulate({ box: [1.9, 5], positions: [1, 1, 1, 3] }, {}, 1), "over two diameters"],
  [() => simulate({ ...one, spins: [1] }, { inertia: Infinity }, 1), "cannot spin"],
  [() => simulate(one, { dt: undefined }, 1), "dt must be a positive number"],
  [() => simulate(one, { gravity: [1] }, 1), "one for each axis"],
  [() => simulate(one, { restitution: 2 }, 1), "at most 1"],
  [() => simulate(one, { frictoin: 1 }, 1), 'Did you mean "friction"?'],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
