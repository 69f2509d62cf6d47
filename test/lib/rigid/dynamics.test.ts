import fc from "fast-check";
import { createParticles } from "statphys/core";
import { andersen, idealGas, lennardJones, MolecularDynamics } from "statphys/md";
import { quaternionFromAxis, RigidBody, rigidMolecules, rotate } from "statphys/rigid";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";
import { angularMomentum, KINDS, smallFluid } from "../../helpers/molecules.js";

const triples = (low, high) => fc.array(number(low, high), { minLength: 3, maxLength: 3 });
const tilted = quaternionFromAxis([1, 2, 3], 0.7);

test("a free symmetric top precesses at |L|/I₁ in the lab, and at ω₃(I₃ − I₁)/I₁ in the body", () => {
  fc.assert(
    fc.property(number(1, 2), number(0.1, 2), number(-2, 2), (I1, I3, w3) => {
      const start = { moments: [I1, I1, I3], bodySpin: [0.5, 0, w3], orientation: tilted };
      const top = new RigidBody(start, { dt: 0.05 });
      const L = top.angularMomentum;
      top.run({ steps: 100 });
      const angle = (5 * w3 * (I3 - I1)) / I1;
      expect(
        largestGap(top.bodySpin, [0.5 * Math.cos(angle), 0.5 * Math.sin(angle), w3]),
      ).toBeLessThan(1e-11);
      const cone = quaternionFromAxis(L, (5 * Math.hypot(...L)) / I1);
      const axis = rotate(cone, rotate(tilted, [0, 0, 1]));
      expect(largestGap(rotate(top.orientation, [0, 0, 1]), axis)).toBeLessThan(1e-11);
    }),
  );
});

test("any free body obeys Euler's equations, and keeps L in the lab and its energy", () => {
  fc.assert(
    fc.property(triples(1, 3), triples(-2, 2), (I, bodySpin) => {
      const body = new RigidBody({ moments: I, bodySpin, orientation: tilted }, { dt: 1e-3 });
      const inLab = () =>
        rotate(
          body.orientation,
          body.bodySpin.map((w, k) => I[k] * w),
        );
      const [L, energy] = [inLab(), body.kineticEnergy];
      const [before, w, after] = [1000, 1, 1].map((steps) => (body.run({ steps }), body.bodySpin));
      const euler = [
        [0, 1, 2],
        [1, 2, 0],
        [2, 0, 1],
      ].map(([a, b, c]) => ((I[b] - I[c]) * w[b] * w[c]) / I[a]);
      expect(
        largestGap(
          after.map((x, k) => (x - before[k]) / 2e-3),
          euler,
        ),
      ).toBeLessThan(1e-4);
      expect(largestGap(inLab(), L)).toBeLessThan(1e-12);
      expect(Math.abs(body.kineticEnergy - energy)).toBeLessThanOrEqual(1e-5 * energy);
    }),
    { numRuns: 40 },
  );
});

test("a heavy top precesses steadily at the root of I₁Ω² cos θ − I₃ω₃Ω + mgl = 0", () => {
  const [I1, I3, w3, weight, theta] = [2, 1, 20, 3, 0.6];
  const c = I1 * Math.cos(theta);
  const rate = (I3 * w3 - Math.sqrt((I3 * w3) ** 2 - 4 * c * weight)) / (2 * c);
  const orientation = quaternionFromAxis([1, 0, 0], theta);
  const torque = (q) => {
    const [x, y] = rotate(q, [0, 0, weight]);
    return [-y, x, 0];
  };
  const bodySpin = [0, rate * Math.sin(theta), w3];
  const top = new RigidBody(
    { moments: [I1, I1, I3], bodySpin, orientation },
    { dt: 0.002, torque },
  );
  top.run({ steps: 5000 });
  const expected = rotate(quaternionFromAxis([0, 0, 1], 10 * rate), rotate(orientation, [0, 0, 1]));
  expect(largestGap(rotate(top.orientation, [0, 0, 1]), expected)).toBeLessThan(1e-4);
});

test("a rod, with one moment of 0, turns evenly in a plane", () => {
  const rod = new RigidBody({ moments: [2, 0, 2], bodySpin: [0, 0, 3] }, { dt: 0.1 });
  expect(rod.run({ steps: 10, record: ["kineticEnergy"] }).kineticEnergy[9]).toBeCloseTo(9, 12);
  expect(
    largestGap(rotate(rod.orientation, [0, 1, 0]), [-Math.sin(3), Math.cos(3), 0]),
  ).toBeLessThan(1e-13);
});

const potential = lennardJones({ cutoff: 1.5, truncation: "force-shift" });

test.each([2, 3])("in %iD, rigid bodies and SHAKE approach the same motion", (dimension) => {
  const [coarse, fine] = [100, 400].map((steps) => {
    const [a, b] = ["body", "triangle"].map((kind) => {
      const options = { potential, ...KINDS[kind].options, dt: 0.4 / steps };
      const md = new MolecularDynamics(smallFluid(kind, dimension), options);
      md.run({ steps });
      return md.particles.positions;
    });
    return largestGap(a, b);
  });
  expect(fine).toBeLessThan(1e-4);
  expect(coarse / fine).toBeCloseTo(16, -1);
});

test.each(["rod", "body"])(
  "a cluster of the kind %s keeps its angular momentum in the lab",
  (kind) => {
    const start = { ...smallFluid(kind, 3), box: [99, 99, 99] };
    const md = new MolecularDynamics(start, { potential: lennardJones(), ...KINDS[kind].options });
    const before = angularMomentum(md.particles);
    md.run({ steps: 500 });
    expect(largestGap(angularMomentum(md.particles), before)).toBeLessThan(1e-10);
  },
);

const constraints = rigidMolecules({ moleculeSize: 3 });
const single = (positions, options) =>
  new MolecularDynamics(createParticles({ box: [9, 9, 9], positions }), {
    potential: idealGas(),
    constraints,
    ...options,
  });

test("a molecule may be turned by hand between runs, but not bent", () => {
  const md = single([0, 0, 0, 1, 0, 0, 0, 2, 0]);
  const turned = [0, 0, 0, 0, 1, 0, 0, 0, 2];
  md.particles.positions.set(turned);
  md.run({ steps: 3 });
  expect(largestGap(md.particles.positions, turned)).toBeLessThan(1e-14);
  md.particles.positions[8] = 2.5;
  expect(() => md.run({ steps: 1 })).toThrow("bent by hand");
});

const body = (start, options) => () =>
  new RigidBody(
    { moments: [1, 2, 3], bodySpin: [1, 1, 1], ...start },
    { dt: 0.01, ...options },
  ).run({ steps: 1 });

test.each([
  [body({ moments: [0, 1, 2] }), "only a rod"],
  [body({ moments: [0, 1, 1] }), "cannot turn about its own length"],
  [body({ moments: [0, 1, 1], bodySpin: [0, 0, 0] }, { torque: () => [1, 0, 0] }), "twists a rod"],
  [body({ moments: [-1, 1, 1] }), "moments[0] must be zero or a positive number"],
  [body({}, { dt: 1 }), "much smaller dt"],
  [body({}, { torque: () => [0, NaN, 0] }), "torque[1] must be a finite number"],
  [
    () =>
      new RigidBody({ moments: [1, 1, 1], bodySpin: [0, 0, 0] }, { dt: 1 }).run({
        steps: 1,
        record: ["frames"],
      }),
    'cannot be "frames"',
  ],
  [() => single([0, 0, 0, 1, 0, 0]), "whole molecules of 3"],
  [() => single([0, 0, 0, 3, 0, 0, -3, 1, 0]), "spans half the box"],
  [
    () =>
      single([0, 0, 0, 1, 1e-4, 0, 2, 0, 0], {
        thermostat: andersen({ temperature: 1, every: 1 }),
      }).run({ steps: 9 }),
    "exactly on a line",
  ],
])("trouble %# is reported with its cause", (attempt, message) => expect(attempt).toThrow(message));
