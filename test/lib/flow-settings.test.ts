// Whatever is set on a flow takes effect, or is answered with a message.
import { InputError } from "statphys/core";
import { Dsmc, hardSphereModel, uniformGas } from "statphys/dsmc";
import { NavierStokes, SphereInFluid } from "statphys/fluids";
import { channelFlow, cylinderInChannel, LatticeBoltzmann, latticeUnits } from "statphys/lbm";
import { describe, expect, test, vi } from "vitest";
import { largestGap } from "../helpers/all-pairs.js";

/** Assigns as a script without "use strict" does. */
const assign = new Function("object", "name", "value", "object[name] = value;");
const circle = (cx) => (x, y) => Math.hypot(x - cx, y - 8) < 3;
const crossSection = hardSphereModel({ diameter: 1 });
const start = () => uniformGas({ box: [1], count: 50, temperature: 1 });

const sphere = {
  fluid: { density: 1, viscosity: 1 },
  dt: 0.01,
  gravity: 1,
  flow: () => [1, 0, 0],
  drag: (Re) => 24 / Re,
  magnus: 1,
  lift: 1,
};
const grid = { viscosity: 1, acceleration: [1, 1], obstacle: circle(8), dt: 0.02 };
const lattice = {
  tau: 0.8,
  collision: "trt",
  acceleration: [1e-5, 0],
  sides: { bottom: "wall", top: "wall" },
  obstacles: [{ shape: circle(4) }],
  disk: { centre: [16, 8], radius: 3, density: 2 },
};
const gas = { crossSection, cells: [10], dt: 0.01, sides: {}, acceleration: [0, 1, 0], seed: 1 };
const setup = { reynolds: 10, size: 10, speed: 0.02 };

/** For each: its options, how to make it, what a run shows, and its parts that hold state. */
// prettier-ignore
const FLOWS = [
  ["SphereInFluid", sphere, (options) => new SphereInFluid({ diameter: 1, density: 2, spin: [0, 1, 0] }, options), (it) => [it.position, it.velocity, it.spin], ["position", "velocity", "spin"]],
  ["NavierStokes", grid, (options) => new NavierStokes({ box: [16, 16], size: [16, 16] }, options), (it) => it.meanVelocity, ["acceleration"]],
  ...["webassembly", "typescript"].flatMap((backend) => [
    [`LatticeBoltzmann in ${backend}`, { ...lattice, backend }, (options) => new LatticeBoltzmann({ size: [24, 16] }, options), (it) => [it.meanVelocity, it.disk], ["size", "disk"]],
    [`Dsmc in ${backend}`, { ...gas, backend }, (options) => new Dsmc(start(), options), (it) => it.gas, ["cells", "gas"]],
  ]),
  ["channelFlow", setup, channelFlow, (it) => it.velocityAt(0.5, 0.5), []],
];

const gettersOf = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([name, { get }]) =>
    get ? name : [],
  );

/** Another value of the same kind. */
function other(value, name) {
  if (name === "obstacle") return circle(5);
  if (name === "flow") return () => [2, 0, 0];
  if (typeof value === "number") return 1.01 * value + 0.001;
  return value?.map ? value.map(other) : {};
}

/** Every number and list within a part, as the path to it. */
function pathsIn(value, path) {
  if (value?.map) return [[...path, 0]];
  const names = [...Object.keys(value), "colour"];
  return names.flatMap((name) => [
    [...path, name],
    ...(value[name]?.map ? [[...path, name, 0]] : []),
  ]);
}

describe.each(FLOWS)("%s", (_, options, make, shown, parts) => {
  function outcome(change, when) {
    const heard = [];
    const flow = make({ ...options, onWarning: (message) => heard.push(message) });
    const run = (more) => (flow.lattice ?? flow).run({ steps: 2, ...more });
    try {
      if (when === "before") change(flow);
      run({ every: 2, observe: { n: () => (when === "during" && change(flow), 0) } });
      if (when === "between") change(flow);
      run();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      heard.push(error.message);
    }
    return JSON.stringify([shown(flow), heard]);
  }

  test.each(["before", "between", "during"])("nothing that is set %s runs is ignored", (when) => {
    const sample = make(options);
    const names = [...gettersOf(sample), ...gettersOf(Object.getPrototypeOf(sample))];
    const paths = [
      ...[...new Set([...names, ...Object.keys(options), ...parts, "colour"])].map((name) => [
        name,
      ]),
      ...parts.flatMap((name) => pathsIn(sample[name], [name])),
    ].filter(([name]) => name !== "__proto__");
    const untouched = outcome(() => {}, when);
    const ignored = paths.filter((path) => {
      const change = (flow) => {
        const owner = path.slice(0, -1).reduce((part, name) => part[name], flow);
        assign(owner, path.at(-1), other(owner[path.at(-1)], path.at(-1)));
      };
      return outcome(change, when) === untouched;
    });
    expect(paths.length).toBeGreaterThan(4);
    expect(ignored).toEqual([]);
  });
});

test("a staggered grid whose settings are changed goes on as one that was made with them", () => {
  const settings = { viscosity: 0.5, dt: 0.05, acceleration: [0, 2], obstacle: circle(5) };
  const [changed, fresh] = [grid, settings].map(
    (options) => new NavierStokes({ box: [16, 16], size: [16, 16] }, options),
  );
  changed.acceleration = [0, 0];
  changed.run({ steps: 5 });
  Object.assign(changed, settings);
  for (const flow of [changed, fresh]) flow.run({ steps: 20 });
  expect(changed.meanVelocity).toEqual(fresh.meanVelocity);
  expect(changed.time).toBeCloseTo(1.1, 12);
  expect(() => (changed.viscosity = 100)).toThrow("h²/8ν");
});

test("a disk that is pushed keeps its new velocity, and earlier copies of it stay as they were", () => {
  const disk = { centre: [16, 16], radius: 5, density: 1000 };
  const flow = new LatticeBoltzmann({ size: [32, 32] }, { tau: 0.6, disk });
  const first = Object.assign(flow.disk, { velocity: [0.01, 0], spin: 0.001 });
  flow.run({ steps: 2 });
  expect(largestGap([...flow.disk.velocity, flow.disk.spin], [0.01, 0, 0.001])).toBeLessThan(1e-5);
  expect(first.centre).toEqual([16, 16]);
});

test("a lid or a shape that is read once, and then changes, is warned of", () => {
  let [speed, x] = [0.01, 8];
  const shape = (...place) => circle(x)(...place);
  const sides = { bottom: "wall", top: { velocity: () => [speed, 0] } };
  const flows = [
    ...[{ sides }, { obstacles: [{ shape }] }].map(
      (more) => new LatticeBoltzmann({ size: [16, 16] }, { tau: 1, onWarning() {}, ...more }),
    ),
    new NavierStokes(
      { box: [16, 16], size: [16, 16] },
      { ...grid, obstacle: shape, onWarning() {} },
    ),
  ];
  const warnings = () => flows.flatMap((flow) => (flow.run({ steps: 16 }), flow.warnings));
  expect(warnings()).toEqual([]);
  [speed, x] = [0.02, 10];
  expect(warnings()).toEqual(flows.map(() => expect.stringContaining("read only once")));
});

test("a cylinder, units, a model and a gas answer too", () => {
  const cylinder = cylinderInChannel(setup);
  for (const name of ["surfaceSpeed", "dragCoefficient"])
    expect(() => assign(cylinder, name, 1)).toThrow(`${name} cannot be changed`);
  const units = latticeUnits({ length: 1, sites: 10, speed: 1, kinematicViscosity: 1 });
  expect(() => assign(units, "dx", 1)).toThrow("dx cannot be changed");
  expect(() => assign(crossSection, "diameter", 2)).toThrow("diameter cannot be changed");
  const onWarning = vi.fn();
  const dsmc = new Dsmc({ ...start(), temperature: 5 }, { crossSection, onWarning });
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"gas.temperature"'));
  const spoil = () => ((dsmc.gas.velocities[0] = NaN), 0);
  expect(() => dsmc.run({ steps: 2, observe: { spoil } })).toThrow("velocities[0] must be");
});
