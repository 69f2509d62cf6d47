// A sphere in a fluid that accelerates, against closed forms; and the limits of its laws.
import fc from "fast-check";
import { dragForce, magnusForce, shearLift, SphereInFluid } from "statphys/fluids";
import { terminalVelocity, viscousTorque } from "statphys/fluids";
import { expect, test, vi } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";

const { sin, cos, sinh, cosh, sqrt, exp, PI } = Math;
const water = { density: 1000, viscosity: 1e-3 };
const ideal = { drag: () => 0, magnus: 0, lift: 0 };
const strain = ([x, y]) => [10 * x, -10 * y, 0];
const vortex = ([x, y]) => [-y, x, 0];

function fly(start, options, steps) {
  const sphere = new SphereInFluid(
    { diameter: 0.02, density: 1000, ...start },
    { fluid: water, onWarning() {}, ...options },
  );
  sphere.run({ steps });
  return sphere;
}

/** The share of the fluid's acceleration that a sphere takes. */
const shareOf = (density) => 1500 / (density + 500);

test("a neutral sphere at rest in a strain feels Du/Dt = 5, and 2.75 of drag", () =>
  expect(
    fly({ position: [0.05, 0, 0] }, { flow: strain, dt: 1e-7 }, 1).velocity[0] / 1e-7,
  ).toBeCloseTo(7.75, 4));

test("without drag it leaves a stagnation point as cosh(10√β t), to second order", () => {
  for (const density of [1, 1000, 8000]) {
    const [coarse, fine] = [20, 40].map(
      (steps) =>
        fly({ density, position: [1, 0, 0] }, { ...ideal, flow: strain, dt: 0.1 / steps }, steps)
          .x - cosh(sqrt(shareOf(density))),
    );
    expect(Math.abs(fine)).toBeLessThan(2e-3);
    expect(coarse / fine).toBeGreaterThan(3.5); // first order would give 2
  }
});

test("in a rotating fluid the pressure is a spring, of frequency √β", () => {
  fc.assert(
    fc.property(number(1, 8000), number(-1, 1), (density, speed) => {
      const start = { density, position: [1, 0, 0], velocity: [0, speed, 0] };
      const { position } = fly(start, { ...ideal, flow: vortex, dt: 0.01 }, 100);
      const w = sqrt(shareOf(density));
      expect(largestGap(position, [cos(w), (speed * sin(w)) / w, 0])).toBeLessThan(2e-4);
    }),
    { numRuns: 5 },
  );
});

test("in a strain that grows with time, Du/Dt has both its parts", () => {
  // u = x tanh t has Du/Dt = x.
  const flow = ([x, y], t) => [x * Math.tanh(t), -y * Math.tanh(t), 0];
  const { velocity } = fly(
    { density: 250, position: [1, 0, 0] },
    { ...ideal, flow, dt: 0.005 },
    200,
  );
  expect(velocity[0]).toBeCloseTo(sqrt(2) * sinh(sqrt(2)), 3);
});

test("in a fluid that is shaken, a sphere under Stokes's drag follows the linear response", () => {
  const [density, diameter, w] = [2650, 1e-3, 8];
  const [k, excess] = [18e-3 / (3150 * diameter ** 2), shareOf(density) - 1];
  const options = { flow: (_, t) => [sin(w * t), 0, 0], drag: (Re) => 24 / Re, dt: 0.002 };
  const slip = (excess * w * (k * cos(w) + w * sin(w) - k * exp(-k))) / (k * k + w * w);
  const sphere = fly({ density, diameter }, options, 500);
  expect(sphere.velocity[0]).toBeCloseTo(sin(w) + slip, 4);
  expect(sphere.warnings).toEqual([]);
});

test("a small bubble spirals into a vortex at (β − 1)τω², with steps of 100 Stokes times", () => {
  const [density, diameter] = [1, 6e-5];
  const tau = (500.5 * diameter ** 2) / 18e-3;
  const start = { density, diameter, position: [1, 0, 0], velocity: [0, 1, 0] };
  const { x, y } = fly(start, { ...ideal, drag: (Re) => 24 / Re, flow: vortex, dt: 0.01 }, 500);
  expect(Math.log(Math.hypot(x, y)) / (5 * tau * (1 - shareOf(density)))).toBeCloseTo(1, 1);
});

test("a fast spin meets more than Stokes's torque, and decays by it at any step", () => {
  const torque = (w) => -viscousTorque({ fluid: water, diameter: 0.02, spin: [0, 0, w] })[2];
  expect(torque(0.05) / (PI * 1e-3 * 8e-6 * 0.05)).toBeCloseTo(1, 12);
  expect(torque(2.5) / (500 * 0.01 ** 5 * 2.5 ** 2)).toBeCloseTo(12.9 / sqrt(1000) + 0.1284, 12);
  let w = 50;
  const inertia = (PI / 60) * 1000 * 0.02 ** 5;
  for (let n = 0; n < 20_000; n++) w -= (1e-3 * torque(w - (5e-4 * torque(w)) / inertia)) / inertia;
  expect(w).toBeLessThan(0.08); // slow by now
  for (const steps of [1, 7])
    expect(fly({ spin: [0, 0, 50] }, { dt: 20 / steps }, steps).spin[2] / w).toBeCloseTo(1, 4);
});

const ball = { diameter: 0.04, velocity: [1, 0, 0] };
const wave = (_, t) => [sin(2 * PI * t), 0, 0];

// prettier-ignore
test.each([
  [{ diameter: 0.5, density: 7800 }, { gravity: 9.81, dt: 0.1 }, /drag crisis/, { drag: () => 0.2 }],
  [{ ...ball, spin: [0, 50, 0] }, { dt: 0.001 }, /Magnus force.*"magnus"/, { magnus: 0.5 }],
  [ball, { flow: ([, , z]) => [100 * z, 0, 0], magnus: 0, dt: 0.001 }, /Saffman.*"lift"/, { lift: 0.2 }],
  [{ position: [1, 0, 0], velocity: [0, 1, 0] }, { ...ideal, flow: vortex, dt: 1 }, /not resolve the flow/, { dt: 0.1 }],
  [{}, { flow: wave, dt: 1 }, /not resolve the flow/, { dt: 0.05 }],
])("a sphere beyond its laws is warned of, until that is mended: %#", (start, options, message, mend) => {
  expect(fly(start, options, 20).warnings).toEqual([expect.stringMatching(message)]);
  expect(fly(start, { ...options, ...mend }, 20).warnings).toEqual([]);
});

test("the forces warn likewise, and only once in a loop", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const moving = { fluid: water, ...ball };
  const spun = { ...moving, spin: [0, 1, 0] };
  dragForce(moving);
  expect(magnusForce({ ...spun, magnus: 0.5 })[2]).toBeCloseTo((-PI / 16) * 1000 * 0.04 ** 3, 12);
  expect(warn).not.toHaveBeenCalled();
  for (let n = 0; n < 5; n++) {
    dragForce({ ...moving, diameter: 1 });
    magnusForce(spun);
    shearLift({ ...moving, vorticity: [0, 1, 0] });
  }
  expect(warn.mock.calls.flat()).toEqual(
    [/crisis/, /Magnus/, /Saffman/].map((text) => expect.stringMatching(text)),
  );
  warn.mockRestore();
  const onWarning = vi.fn();
  terminalVelocity({ fluid: water, diameter: 1, density: 7800, gravity: 9.81, onWarning });
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("drag crisis"));
});
