import fc from "fast-check";
import { Mechanism, woodpecker } from "statphys/contact";
import { Random } from "statphys/core";
import { expect, test } from "vitest";

const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);

test("with any mass matrix, a step obeys Newton, Signorini and Coulomb", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const row = (size = 1) => [0, 1, 2, 3].map(() => size * random.uniform(-1, 1));
      const roots = [0, 1, 2, 3].map((a) => row(0.3).map((x, b) => x + Number(a === b)));
      const mass = roots.map((a) => roots.map((b) => dot(a, b)));
      const [normal, ...tangents] = [0, 1, 2].map((a) =>
        row(0.2).map((x, b) => x + Number(a === b)),
      );
      const [velocities, forces] = [row(), row()];
      const contacts = () => [{ gap: 0, normal, tangents, friction: 0.3 }];
      const machine = new Mechanism(
        { positions: row(), velocities, mass, forces: () => forces, contacts },
        { dt: 0.5 },
      );
      machine.run({ steps: 1 });

      const u = [...machine.velocities];
      const [{ normalForce, tangentialForces, state }] = machine.contacts;
      const reaction = (k) =>
        normalForce * normal[k] +
        dot(
          tangentialForces,
          tangents.map((t) => t[k]),
        );
      mass.forEach((m, k) =>
        expect(dot(m, u) - dot(m, velocities)).toBeCloseTo(0.5 * (forces[k] + reaction(k)), 9),
      );
      expect(Math.min(normalForce, dot(normal, u))).toBeCloseTo(0, 9);
      const slip = tangents.map((t) => dot(t, u));
      expect(dot(tangentialForces, slip)).toBeCloseTo(-0.3 * normalForce * Math.hypot(...slip), 9);
      expect(Math.hypot(...tangentialForces)).toBeLessThanOrEqual(0.3 * normalForce + 1e-12);
      expect(state === "sticking").toBe(normalForce > 0 && Math.hypot(...slip) < 1e-9);
    }),
    { numRuns: 300 },
  );
});

// Leine, Glocker and van Campen give the tilt at rest, the least friction, and the free frequency.
test("the woodpecker jams at β = −0.2216 if μ is above 0.285", () => {
  const fall = (friction) => {
    const toy = new Mechanism(
      { ...woodpecker({ friction }), positions: [0, -0.10345, -0.22169], velocities: [0, 0, 0] },
      { dt: 1e-4 },
    );
    toy.run({ steps: 1000 });
    return toy.positions;
  };
  const [height, , tilt] = fall(0.287);
  expect([height, tilt]).toEqual([expect.closeTo(0, 9), expect.closeTo(-0.2216, 3)]);
  expect(fall(0.283)[0]).toBeLessThan(-1e-4);
});

test("in free flight it swings at 72.91 Hz, and keeps its energy", () => {
  const toy = new Mechanism(
    { ...woodpecker(), positions: [0, 0.01, 0], velocities: [0, 0, 0], contacts: () => [] },
    { dt: 1e-6 },
  );
  const { time, bend } = toy.run({
    steps: 10_000,
    observe: { bend: () => toy.positions[1] - toy.positions[2] },
  });
  expect(1 / (2 * time[bend.indexOf(Math.min(...bend))])).toBeCloseTo(72.91, 1);
  const [y, alpha, beta] = toy.positions;
  const potential =
    9.81 * (4.8e-3 * y + 4.5e-3 * (0.01 * (alpha - 0.01) + 0.015 * beta)) +
    2.8e-3 * ((alpha - beta) ** 2 - 1e-4);
  expect(toy.kineticEnergy / -potential).toBeCloseTo(1, 3);
});

const withParts = (parts) => () =>
  new Mechanism({ ...woodpecker(), ...parts }, { dt: 1e-4 }).run({ steps: 1 });
const contact = (more) => ({ contacts: () => [{ gap: 0, normal: [1, 0, 0], ...more }] });

test.each([
  [
    withParts({
      mass: [
        [1, 0, 0],
        [0, 1, 2],
        [0, 2, 1],
      ],
    }),
    "no positive kinetic energy",
  ],
  [
    withParts({
      mass: [
        [1, 0.5, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    }),
    "symmetric",
  ],
  [withParts({ forces: () => [0, NaN, 0] }), "smaller dt"],
  [withParts(contact({ friction: 1 })), "no tangents"],
  [withParts(contact({ normal: [0, 0, 0] })), "all zeros"],
  [withParts(contact({ tangent: [0, 1, 0] })), 'Did you mean "tangents"?'],
  [() => new Mechanism(woodpecker, { dt: 1 }), "but got a function"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);

const quietly = (model, dt, steps) => {
  const machine = new Mechanism(model, { dt, onWarning: () => {} });
  machine.run({ steps });
  return machine;
};

test("smooth elastic contacts keep the energy, even where an impact turns an opening one round", () => {
  const pair = (q, i) => ({
    gap: q[i + 1] - q[i],
    normal: q.map((_, n) => Number(n === i + 1) - Number(n === i)),
    restitution: 1,
  });
  const rods = {
    positions: [0, 0, 0],
    velocities: [3, 0, 1],
    mass: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    forces: () => [0, 0, 0],
    contacts: (q) => [pair(q, 0), pair(q, 1)],
  };
  const machine = quietly(rods, 0.01, 20);
  expect([machine.kineticEnergy, machine.warnings]).toEqual([expect.closeTo(5, 9), []]);
});

test("an impact that makes energy, as friction and Newton's law can, gives a warning", () => {
  // Kane's paradox: the slip is stopped, and that drives the bodies apart.
  const model = {
    positions: [0, 0],
    velocities: [-0.5, -1],
    mass: [
      [1, -0.9],
      [-0.9, 1],
    ],
    forces: () => [0, 0],
    contacts: (q) => [
      { gap: q[1], normal: [0, 1], tangents: [[1, 0]], friction: 2, restitution: 1 },
    ],
  };
  const machine = quietly(model, 0.01, 1);
  expect(machine.kineticEnergy).toBeCloseTo(0.5, 6); // from 0.175
  expect(machine.warnings).toEqual([expect.stringMatching(/added 0.325.*restitution/)]);
});

test("a gap that sinks without its normal showing it gives a warning, and a curved one does not", () => {
  const ball = (contacts) => ({
    positions: [0, -1],
    velocities: [1, 0],
    mass: [
      [1, 0],
      [0, 1],
    ],
    forces: () => [0, -1],
    contacts,
  });
  let calls = 0;
  const wrongSign = (q) => [{ gap: q[1] + 1, normal: [0, -1] }];
  const risingFloor = (q) => [{ gap: q[1] + 1 - 1e-3 * calls++, normal: [0, 1] }];
  for (const contacts of [wrongSign, risingFloor])
    expect(quietly(ball(contacts), 0.01, 20).warnings).toEqual([expect.stringMatching(/∂gap\/∂q/)]);
  const bowl = ([x, y]) => [{ gap: 1 - x * x - y * y, normal: [-x, -y] }];
  expect(quietly(ball(bowl), 0.01, 700).warnings).toEqual([]);
});
