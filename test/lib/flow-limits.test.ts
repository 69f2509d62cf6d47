// Beyond where a flow solver holds, it says so; just inside, it is silent.
import { Dsmc, hardSphereModel, heatConduction, uniformGas } from "statphys/dsmc";
import { NavierStokes } from "statphys/fluids";
import { channelFlow, cylinderInChannel, LatticeBoltzmann, lidDrivenCavity } from "statphys/lbm";
import { expect, test } from "vitest";
import { SEED } from "../helpers/seed.js";

const { PI, sin, cos } = Math;
const quiet = { onWarning() {} };
const circle = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) < radius;
const closed = { left: "wall", right: "wall", bottom: "wall", top: "wall" };
const after = (steps, flow) => (flow.run({ steps }), flow);
const used = (flow, use) => (use(flow), flow);

/** A plate through (16, 16), a little off the rows of sites. */
const plate = (thickness) => (x, y) =>
  Math.abs(y - 16 - 0.1 * (x - 16)) < thickness / 2 && Math.abs(x - 16) < 12;
const vortices = (k) => (x, y) => [sin(k * x) * cos(k * y), -cos(k * x) * sin(k * y)];

const grid = (options, start) =>
  new NavierStokes(
    { box: [32, 32], size: [32, 32], ...start },
    { viscosity: 1, ...quiet, ...options },
  );
const lattice = (options, start) =>
  new LatticeBoltzmann({ size: [32, 32], ...start }, { tau: 0.8, ...quiet, ...options });
const around = (shape, more) => ({ obstacles: [{ shape, ...more }] });
const disk = { centre: [16, 16], radius: 4, density: 2 };
const post = circle(16, 16, 5);

const gas = (options, start) =>
  new Dsmc(uniformGas({ box: [1], count: 1000, temperature: 1, seed: SEED, ...start }), {
    crossSection: hardSphereModel({ diameter: 1 }),
    seed: SEED,
    ...quiet,
    ...options,
  });
const walls = (speed = 0) => ({
  left: { temperature: 1 },
  right: { temperature: 1, velocity: [0, speed, 0] },
});
const thin = { crossSection: hardSphereModel({ diameter: 0.4 }), sides: walls() };
const argon = (start) =>
  gas(
    { crossSection: hardSphereModel({ diameter: 3.7e-10 }) },
    { box: [1e-8], mass: 6.6e-26, temperature: 300, density: 2e25, boltzmann: 1.38e-23, ...start },
  );

// Each row: the message, a flow as a function of one setting, a bad value of that, and a sound one.
// prettier-ignore
test.each([
  [/thinner than the spacing/, (width) => grid({ obstacle: plate(width) }), 0.4, 2],
  [/spans only 2/, (radius) => grid({ obstacle: circle(16, 16, radius) }), 1.2, 3],
  [/boundary layer/, (viscosity) => grid({ viscosity, obstacle: post }, { velocity: () => [1, 0] }), 0.01, 0.5],
  [/varies from cell to cell/, (n) => grid({}, { velocity: vortices((2 * PI) / n) }), 4, 8],
  [/cell Reynolds number/, (n) => grid({ viscosity: 0.01 }, { velocity: vortices((2 * PI) / n) }), 8, 16],
  [/nearly all divergence/, (k) => grid({}, { velocity: (...at) => [sin((PI * at[k]) / 16), 0] }), 0, 1],
  [/across the wall/, (x) => used(after(1, grid({ obstacle: post })), (flow) => flow.stressAt(x, 16)), 21.2, 23],
  [/Run it first/, (steps) => used(after(steps, grid({ obstacle: post })), (flow) => flow.field("pressure")), 0, 5],

  [/thinner than the spacing/, (width) => lattice(around(plate(width))), 0.4, 2],
  [/spans only 2/, (radius) => lattice(around(circle(16, 16, radius))), 1.2, 3],
  [/boundary layer/, (size) => lidDrivenCavity({ reynolds: 1000, size, ...quiet }).lattice, 48, 96],
  [/boundary layer/, (reynolds) => cylinderInChannel({ reynolds, size: 10, ...quiet }).lattice, 150, 20],
  [/Knudsen number/, (tau) => lattice({ tau, ...around(post) }), 2, 1.2],
  [/Knudsen number/, (collision) => lattice({ tau: 3, collision, ...around(post) }), "bgk", "trt"],
  [/Knudsen number/, (speed) => channelFlow({ reynolds: 0.1, size: 16, speed, ...quiet }).lattice, 0.05, undefined],
  [/Knudsen number/, (tau) => lattice({ tau, collision: "trt", disk }), 1.5, 1],
  [/Knudsen number/, (tau) => lattice({ tau }, { velocity: (_, y) => [0.01 * sin((PI * y) / 16), 0] }), 5, 2],
  [/from site to site/, (k) => lattice({}, { velocity: (_, y) => [0.01 * sin(k * y), 0] }), PI / 2, PI / 8],
  [/too few to resolve/, (collision) => channelFlow({ reynolds: 1, size: 2, collision, ...quiet }).lattice, "bgk", "trt"],
  [/density varies/, (g) => after(400, lattice({ sides: closed, acceleration: [0, -g] })), 2e-3, 2e-4],
  [/not a circle/, (shape) => lattice(around(shape, { spin: 1e-3 })), plate(4), circle(15.3, 16.1, 5)],
  [/not a circle/, (centre) => lattice(around(post, { spin: 1e-3, centre })), [14, 16], [16, 16]],
  [/disk floats/, (gravity) => lattice({ sides: closed, acceleration: [0, -1e-5], disk: { ...disk, gravity } }), undefined, 1e-5],
  [/no terminal velocity/, (sides) => lattice({ sides, disk: { ...disk, gravity: 1e-5 } }), undefined, closed],

  [/same pair collides/, (cells) => gas({ cells: [cells] }), 2000, 500],
  [/only one cell/, (cells) => gas({ ...thin, cells: [cells] }), 1, 3],
  [/follow a bounce/, (dt) => gas({ ...thin, dt, acceleration: [-5, 0, 0] }), 0.2, 0.05],
  [/Boltzmann's constant k is 1/, (boltzmann) => argon({ boltzmann }), 1, 1.38e-23],
  [/dilute gas/, (density) => argon({ density }), 2e27, 2e25],
  [/collision time in bin \d+ of 10 at step/, (speed) => after(64, gas({ sides: walls(speed) })), 40, 2],
  [/never steady/, (g) => used(gas({ acceleration: [0, g, 0] }), (flow) => flow.measure({ steps: 64 })), 1, 0],
  [/no simulator entered/, (name) => used(gas({ ...thin, dt: 1e-9 }, { count: 20 }), (flow) => flow.measure({ steps: 64, bins: [30] })[name]), "temperature", "density"],
])("%s (%#)", (message, make, bad, sound) => {
  expect(make(bad).warnings).toEqual([expect.stringMatching(message)]);
  expect(make(sound).warnings).toEqual([]);
});

test("the pressure of a start is known before the first step", () => {
  const flow = grid({}, { velocity: vortices(PI / 16) });
  const pressure = (x, y) => -(flow.stressAt(x, y)[0][0] + flow.stressAt(x, y)[1][1]) / 2;
  expect(pressure(0, 0) - pressure(8, 8)).toBeCloseTo(1, 1); // p = (cos 2kx + cos 2ky)/4
});

test("a disk in a fluid that has weight sinks as with its buoyancy put in by hand", () => {
  const [weighty, weightless] = [1e-5, 0].map((g) => {
    const options = { sides: closed, acceleration: [0, -g], disk: { ...disk, gravity: 1e-5 } };
    const flow = lattice(options, { density: (_, y) => Math.exp(-3 * g * (y - 16)) });
    return after(500, flow).disk.velocity[1];
  });
  expect(weighty / weightless).toBeCloseTo(1, 2);
});

test("when TRT fails in a cavity, the advice is more sites and not BGK", () => {
  const { lattice } = lidDrivenCavity({ reynolds: 1000, size: 24, collision: "trt", ...quiet });
  expect(() => lattice.run({ steps: 5000 })).toThrow(/use more sites, which raises τ\.$/);
});

test.each([
  [() => lattice({}, { size: [2 ** 25, 1] }), "along one side"],
  [
    () => lattice({ obstacles: Array(9999).fill({ shape: post }) }, { size: [999, 999] }),
    "one mask",
  ],
  [() => cylinderInChannel({ reynolds: 20, size: 1e4 }), "the limit is"],
  [() => grid({}, { size: [2 ** 13, 2 ** 13] }), "the limit is"],
  [() => gas({ cells: [1e9] }), "the limit is"],
  [() => gas().measure({ steps: 64, bins: [1e9] }), "the limit is"],
  [() => gas({ crossSection: (speed) => 6 - speed }), "the cross-section at the speed 6"],
  [() => heatConduction({ knudsen: 0.002, temperatures: [1, 2], effort: -1 }), "effort must be"],
])("what cannot be done is refused at once: %#", (attempt, message) =>
  expect(attempt).toThrow(message),
);
