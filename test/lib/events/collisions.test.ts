import fc from "fast-check";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { collisionsOf, simulate } from "../../helpers/spheres.js";

const vector = (length, size) =>
  fc.array(number(-size, size), { minLength: length, maxLength: length });
const near = (values, digits = 9) => [...values].map((value) => expect.closeTo(value, digits));
const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const cross = (a, b) =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
const add = (a, b, scale = 1) => a.map((x, k) => x + scale * b[k]);

/** Particle i in three dimensions, whatever the box. */
function body({ dimension: d, positions, velocities, spins, masses, radii }, i) {
  const padded = (all) => [0, 1, 2].map((k) => (k < d ? all[d * i + k] : 0));
  const spin = d === 2 ? [0, 0, spins[i]] : [...spins.slice(3 * i, 3 * i + 3)];
  return {
    x: padded(positions),
    v: padded(velocities),
    spin,
    m: masses[i],
    R: radii[i],
    I: (d === 2 ? 0.5 : 0.4) * masses[i] * radii[i] ** 2,
  };
}

test.each([2, 3])(
  "a rough, inelastic %iD collision of unequal bodies obeys its definition and every conservation law",
  (d) => {
    const pair = fc.tuple(number(0.2, 5), number(0.2, 5));
    const coefficient = (least) => fc.oneof(number(least, 1), fc.constantFrom(least, 1));
    fc.assert(
      fc.property(
        vector(d, 1),
        vector(2 * d, 3),
        vector(d === 2 ? 2 : 6, 3),
        pair,
        pair,
        coefficient(0),
        coefficient(-1),
        (direction, velocities, spins, mass, radius, e, slip) => {
          fc.pre(Math.hypot(...direction) > 0.1);
          const n = [0, 1, 2].map((k) => (direction[k] ?? 0) / Math.hypot(...direction));
          const positions = [
            ...n.slice(0, d).map((x) => 50 + x * (radius[0] + radius[1])),
            ...new Array(d).fill(50),
          ];
          const gas = simulate(
            { box: new Array(d).fill(100), positions, velocities, spins, mass, radius },
            { restitution: e, tangentialRestitution: slip },
          );
          const measure = () => {
            const [a, b] = [0, 1].map((i) => body(gas.particles, i));
            const u = add(
              add(a.v, b.v, -1),
              cross(
                add(
                  a.spin.map((w) => a.R * w),
                  b.spin,
                  b.R,
                ),
                n,
              ),
              -1,
            );
            const angular = [a, b].map(({ x, v, m, I, spin }) =>
              add(
                cross(x, v).map((c) => m * c),
                spin,
                I,
              ),
            );
            return {
              a,
              b,
              un: dot(u, n),
              ut: add(u, n, -dot(u, n)),
              P: add(
                a.v.map((v) => a.m * v),
                b.v,
                b.m,
              ),
              L: add(...angular),
              E: gas.totalEnergy,
            };
          };
          const before = measure();
          fc.pre(before.un < -0.01);
          gas.run({ collisions: 1 });
          const after = measure();
          expect([after.un, ...after.ut]).toEqual(
            near([-e * before.un, ...before.ut.map((u) => slip * u)]),
          );
          expect([...after.P, ...after.L]).toEqual(near([...before.P, ...before.L], 8));
          const { a, b } = before;
          const normalMass = 1 / (1 / a.m + 1 / b.m);
          const tangentialMass = 1 / (1 / normalMass + a.R ** 2 / a.I + b.R ** 2 / b.I);
          const loss =
            (normalMass * (1 - e * e) * before.un ** 2 +
              tangentialMass * (1 - slip * slip) * dot(before.ut, before.ut)) /
            2;
          expect(before.E - after.E).toBeCloseTo(loss, 8);
        },
      ),
      { numRuns: 300 },
    );
  },
);

test("a sphere that grips a wall leaves it rolling, at 5/7 of its speed", () => {
  const ball = simulate(
    { box: [9, 9, 9], walls: true, positions: [2, 2, 1], velocities: [1, 0, -1] },
    { tangentialRestitution: 0, wallRestitution: 0.5 },
  );
  ball.run({ collisions: 1 });
  expect([...ball.particles.velocities, ...ball.particles.spins]).toEqual(
    near([5 / 7, 0, 0.5, 0, 10 / 7, 0]),
  );
});

test("a superball returns from under a table, and a smooth ball does not", () => {
  const speeds = (tangentialRestitution) =>
    simulate(
      { box: [100, 5], walls: [false, true], positions: [0, 2], velocities: [1, -1] },
      { tangentialRestitution, inertia: 0.4 },
    ).run({ collisions: 3, every: 1, observe: { vx: ({ particles }) => particles.velocities[0] } })
      .vx;
  expect(speeds(-1)).toEqual(near([3 / 7, -31 / 49, -333 / 343]));
  expect(speeds(1)).toEqual([1, 1, 1]);
});

test("orientations advance in flight, across sectors too", () => {
  const disk = simulate({
    box: [4, 4],
    positions: [1, 1],
    velocities: [3, 1],
    spins: [2],
    orientations: [0.5],
  });
  disk.run({ time: 10 });
  expect(disk.particles.orientations[0]).toBeCloseTo(20.5, 12);

  // A quarter turn about x, and then in flight one about the lab's z, is a third of a turn about (1, 1, 1).
  const quarter = [Math.SQRT1_2, Math.SQRT1_2, 0, 0];
  const sphere = simulate({
    box: [4, 4, 4],
    positions: [1, 1, 1],
    velocities: [3, 1, 2],
    spins: [0, 0, Math.PI / 20],
    orientations: quarter,
  });
  sphere.run({ time: 10 });
  expect([...sphere.particles.orientations]).toEqual(near([0.5, 0.5, 0.5, 0.5]));
});

const headOn = { box: [20, 20], positions: [2, 2, 5, 2], velocities: [2, 0, 0, 0], mass: [1, 3] };

test("collisions name the particles by their places in the input", () => {
  const rods = simulate({ box: [50], positions: [40, 20, 3, 1], velocities: [0, 0, 0, 1] });
  const pairs = collisionsOf(rods, { collisions: 3 }).map(({ particle, partner }) =>
    [particle, partner].sort(),
  );
  expect(pairs).toEqual([
    [2, 3],
    [1, 2],
    [0, 1],
  ]);
});

test("a student's rule runs in the engine", () => {
  const contacts = [];
  const gas = simulate(headOn, {
    collisionRule: (contact) =>
      contacts.push(contact) && contact.velocity.map((u) => -contact.mass * u),
  });
  expect(collisionsOf(gas, { time: 2 })).toMatchObject([{ time: 1, speed: 2 }]);
  expect(contacts).toMatchObject([{ mass: 0.75, tangentialMass: 0.25, isWall: false }]);
  expect([...gas.particles.velocities]).toEqual(near([0.5, 0, 0.5, 0]));
});

test.each([
  [() => {}, "gave undefined"],
  [() => [NaN, 0], "gave [NaN, 0]"],
  [() => [0, 0], "left particle"],
])("a rule that cannot work (%#) is named, and does not hang", (collisionRule, message) => {
  expect(() => simulate(headOn, { collisionRule }).run({ time: 2 })).toThrow(message);
});
