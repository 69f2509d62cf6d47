import { createParticles, randomPacking, SimulationError } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { describe, expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const onWarning = () => {};
const disks = randomPacking({
  count: 60,
  dimension: 2,
  packingFraction: 0.3,
  temperature: 1,
  seed: SEED,
});
const scale = ({ velocities }, factor) => velocities.set(velocities.map((v) => factor * v));

describe.each(["webassembly", "typescript"])("in %s", (backend) => {
  const make = () => new HardSpheres(disks, { backend, onWarning });

  test("an observer's change is the same as one between runs, through any reference", () => {
    const [observed, split] = [make(), make()];
    const held = observed.particles;
    observed.run({ time: 1, every: 0.5, observe: { heat: () => (scale(held, 2), 0) } });
    for (const time of [0.5, 0.5]) {
      split.run({ time });
      scale(split.particles, 2);
    }
    expect(observed.particles).toEqual(split.particles);
    expect([observed.backend, observed.temperature]).toEqual([backend, expect.closeTo(16, 9)]);
  });

  test("velocities that onCollision reverses lead back to the start", () => {
    const gas = make();
    let turn = Infinity;
    const onCollision = ({ time }) => {
      if (gas.collisions !== 20) return;
      scale(gas.particles, -1);
      turn = time;
    };
    gas.run({ collisions: 25, onCollision });
    gas.run({ time: 2 * turn - gas.time });
    expect(largestGap(gas.particles.positions, disks.positions)).toBeLessThan(1e-6);
  });

  test("a run ends at its time although onCollision changes the particles", () => {
    const gas = make();
    gas.run({ time: 0.3, onCollision: () => scale(gas.particles, 0.99) });
    expect(gas.time).toBeCloseTo(0.3, 12);
    expect(gas.temperature).toBeCloseTo(0.99 ** (2 * gas.collisions), 9);
  });

  test("a change to particles of an earlier moment, and a run within a run, are answered", () => {
    const gas = make();
    const held = gas.particles;
    gas.run({ collisions: 3, onCollision: () => scale(held, 2) });
    expect(gas.warnings).toEqual([expect.stringMatching(/earlier moment.*anew/)]);
    const onCollision = () => gas.run({ time: 1 });
    expect(() => gas.run({ collisions: 1, onCollision })).toThrow("running already");
  });
});

const ball = createParticles({ box: [3], walls: true, positions: [1.5] });

test("a wall that is moved is where the ball turns, and a floor cannot be taken away", () => {
  const rod = new HardSpheres(ball);
  rod.particles.velocities[0] = 1;
  rod.particles.box[0] = 5;
  rod.run({ collisions: 1 });
  expect(rod.time).toBeCloseTo(3, 12);
  const falling = new HardSpheres(ball, { gravity: 1 });
  falling.particles.walls[0] = false;
  expect(() => falling.run({ time: 1 })).toThrow("gravity needs a floor");
});

test("a change at every collision hides nothing from the TC model or the alarm for a collapse", () => {
  const drop = (contactTime, factor) => {
    const run = new HardSpheres(ball, { gravity: 1, restitution: 0.5, contactTime });
    run.run({ time: 6, onCollision: () => (run.particles.masses[0] *= factor) });
    return run.collisions;
  };
  expect(drop(0.05, 1.001)).toBe(drop(0.05, 1));
  expect(() => drop(0, 1.001)).toThrow(SimulationError);
});

test.each([{ restitution: 0.7 }, { tangentialRestitution: -1 }])(
  "with %o, the pressure over a long interval is the mean over its parts",
  (options) => {
    const [whole, parts] = [0, 1].map(() => new HardSpheres(disks, options));
    whole.run({ time: 2 });
    const { pressure } = parts.run({ time: 2, every: 0.01, record: ["pressure"] });
    expect(whole.temperature).toBeLessThan(0.9);
    expect(whole.pressure).toBeCloseTo(pressure.reduce((a, b) => a + b) / 200, 9);
  },
);

test("a contactTime as long as a gas's free flights gives a warning, and a short one does not", () => {
  const warningsAt = (contactTime) => {
    const gas = new HardSpheres(disks, { restitution: 0.8, contactTime, onWarning });
    gas.run({ collisions: 200 });
    return gas.warnings;
  };
  expect(warningsAt(0.5)).toEqual([expect.stringMatching(/contactTime.*cools more slowly/)]);
  expect(warningsAt(1e-3)).toEqual([]);
});
