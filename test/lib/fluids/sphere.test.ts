import fc from "fast-check";
import { dragCoefficient, dragForce, magnusForce, shearLift, SphereInFluid } from "statphys/fluids";
import { terminalVelocity, viscousTorque } from "statphys/fluids";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";

const fluid = { density: 2, viscosity: 0.3 };
const stokes = (Re) => 24 / Re;
const fly = (start, options, steps) => {
  const sphere = new SphereInFluid({ diameter: 0.5, density: 7, ...start }, { fluid, ...options });
  sphere.run({ steps });
  return sphere;
};
const mass = (Math.PI / 6) * 0.125 * (7 + 1); // with the added mass

test("the drag is Stokes's when slow, Newton's when fast, and has no jump between", () => {
  const drag = (speed) => -dragForce({ fluid, diameter: 0.5, velocity: [0, speed, 0] })[1];
  expect(drag(1e-9) / (3 * Math.PI * 0.3 * 0.5 * 1e-9)).toBeCloseTo(1, 5);
  expect(drag(1e4) / (0.44 * 1e8 * Math.PI * 0.0625)).toBeCloseTo(1, 12);
  expect(dragForce({ fluid, diameter: 1, velocity: [0, 0, 0] })).toEqual([0, 0, 0]);
  expect(dragCoefficient(988) - dragCoefficient(1001)).toBeLessThan(1e-3);
});

test("backspin lifts, a lagging sphere moves to the faster side, and spin is braked", () => {
  const moving = { fluid, diameter: 0.5, velocity: [2, 0, 0] };
  expect(magnusForce({ ...moving, spin: [0, -3, 0] })[2]).toBeCloseTo(
    Math.PI * 2 * 0.25 ** 3 * 3 * 2,
    12,
  );
  // The flow u = 4z along x has the vorticity (0, 4, 0). Saffman's own form is 6.46 η R² u √(γ/ν).
  const lift = shearLift({ ...moving, velocity: [-2, 0, 0], vorticity: [0, 4, 0] });
  expect(lift[2]).toBeCloseTo(6.46 * 0.3 * 0.0625 * 2 * Math.sqrt(4 / 0.15), 12);
  expect(viscousTorque({ fluid, diameter: 0.5, spin: [1, 0, 0] })[0]).toBeCloseTo(
    -8 * Math.PI * 0.3 * 0.25 ** 3,
    12,
  );
});

test("the integrator feels those same forces", () => {
  const [velocity, spin, vorticity] = [
    [1, -2, 0.5],
    [3, 1, -2],
    [0, 4, 0],
  ];
  const sphere = fly(
    { density: 2, velocity, spin },
    { flow: ([, , z]) => [4 * z, 0, 0], dt: 1e-8 },
    1,
  );
  const immersion = { fluid, diameter: 0.5, velocity };
  const relativeSpin = spin.map((w, k) => w - vorticity[k] / 2);
  const forces = [
    dragForce(immersion),
    magnusForce({ ...immersion, spin: relativeSpin }),
    shearLift({ ...immersion, vorticity }),
  ];
  const inertia = (Math.PI / 6) * 0.125 * 3;
  // In a plain shear the fluid does not accelerate.
  const expected = [0, 1, 2].map((k) => (forces[0][k] + forces[1][k] + forces[2][k]) / inertia);
  expect(
    largestGap(
      sphere.velocity.map((v, k) => (v - velocity[k]) / 1e-8),
      expected,
    ),
  ).toBeLessThan(1e-4);
  const braking = viscousTorque({ fluid, diameter: 0.5, spin: relativeSpin }).map(
    (N) => N / ((inertia / 1.5) * 0.025),
  );
  expect(
    largestGap(
      sphere.spin.map((w, k) => (w - spin[k]) / 1e-8),
      braking,
    ),
  ).toBeLessThan(1e-3);
});

test("under Stokes's drag a fall is exact, at any step", () => {
  const tau = mass / (3 * Math.PI * 0.3 * 0.5);
  fc.assert(
    fc.property(number(-6, 6), (power) => {
      const { velocity, z, time } = fly({}, { gravity: 8, drag: stokes, dt: tau * 10 ** power }, 3);
      const share = -Math.expm1(-time / tau);
      expect(velocity[2] / (-5 * tau * share)).toBeCloseTo(1, 10);
      expect(z / (-5 * tau * (time - tau * share))).toBeCloseTo(1, 7);
    }),
  );
});

test("under Newton's drag it follows the tanh, to second order", () => {
  const options = { gravity: 8, drag: () => 0.44 };
  const terminal = terminalVelocity({ fluid, diameter: 0.5, density: 7, ...options });
  const [coarse, fine] = [20, 40].map(
    (steps) =>
      fly({}, { ...options, dt: 1 / steps }, steps).speed - terminal * Math.tanh(5 / terminal),
  );
  expect(coarse / fine).toBeCloseTo(4, 1);
});

test("any grain or bubble reaches its terminal velocity, however long the step", () => {
  fc.assert(
    fc.property(number(-7, 1), number(-3, 3), fc.constantFrom(1e3, 1e9), (size, weight, dt) => {
      fc.pre(Math.abs(weight) > 0.01);
      const sphere = { diameter: 10 ** size, density: 1000 * 10 ** weight };
      const bath = { fluid: { density: 1000, viscosity: 1e-3 }, gravity: 9.81, onWarning() {} };
      const { velocity } = fly({ ...sphere, velocity: [5, 0, 5] }, { ...bath, dt }, 30);
      expect(-velocity[2] / terminalVelocity({ ...sphere, ...bath })).toBeCloseTo(1, 6);
    }),
  );
});

test("in a vortex, fine dust drifts outwards at τω²r, with steps of 100 Stokes times", () => {
  const [tau, diameter] = [1e-4, 1e-3];
  const options = {
    fluid: { density: 1e-9, viscosity: diameter ** 2 / (18 * tau) },
    drag: stokes,
    magnus: 0,
    lift: 0,
  };
  const dust = fly(
    { diameter, density: 1, position: [1, 0, 0], velocity: [0, 1, 0] },
    { ...options, flow: ([x, y]) => [-y, x, 0], dt: 0.01 },
    1000,
  );
  expect(Math.log(Math.hypot(dust.x, dust.y)) / (tau * 10)).toBeCloseTo(1, 1);
});

test("without drag, the Magnus force bends the path into a circle, at any step", () => {
  const thin = { fluid: { density: 2, viscosity: 1e-30 }, drag: () => 0, magnus: 0.5 };
  const rate = (0.5 * (Math.PI / 8) * 2 * 0.125 * 40) / mass;
  const ball = fly({ velocity: [3, 0, 0], spin: [0, 0, 40] }, { ...thin, dt: Math.PI / rate }, 1);
  expect(largestGap([...ball.position, ...ball.velocity], [0, 6 / rate, 0, -3, 0, 0])).toBeLessThan(
    1e-12,
  );
});

test.each([
  [() => dragCoefficient(0), "reynolds must be a positive number"],
  [
    () => dragForce({ fluid: { density: 1 }, diameter: 1, velocity: [1, 0, 0] }),
    "viscosity must be",
  ],
  [() => fly({ velocity: [1, 0] }, { dt: 1 }, 1), "x, y and z"],
  [() => fly({}, { dt: 1, flow: () => [NaN, 0, 0] }, 1), "the flow[0] must be a finite number"],
  [() => fly({}, { dt: 1, drag: () => -1 }, 1), "zero or a positive number"],
  [
    () => terminalVelocity({ fluid, diameter: 1, density: 9, gravity: 1, drag: () => 0 }),
    "never balances",
  ],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
