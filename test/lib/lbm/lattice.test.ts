import fc from "fast-check";
import { Random, SimulationError } from "statphys/core";
import {
  channelFlow,
  cylinderInChannel,
  LatticeBoltzmann,
  latticeUnits,
  lidDrivenCavity,
} from "statphys/lbm";
import { expect, test, vi } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";

const circle = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) < radius;
const closed = { left: "wall", right: "wall", bottom: "wall", top: "wall" };
const collisions = fc.constantFrom("bgk", "trt");

test("mass is conserved to rounding in closed and periodic boxes, with any obstacles and sliding walls", () => {
  const sides = fc.constantFrom(
    undefined,
    closed,
    { bottom: "wall", top: { velocity: [0.05, 0] } },
    { ...closed, top: { velocity: [0.1, 0] }, left: { velocity: [0, -0.05] } },
  );
  fc.assert(
    fc.property(
      sides,
      collisions,
      number(0.6, 1.5),
      number(0, 20),
      fc.nat(),
      (sides, collision, tau, x, seed) => {
        const random = new Random(seed);
        const obstacles = [
          { shape: circle(x, 6.3, 3.2), spin: 0.01 },
          { shape: Array.from({ length: 20 * 15 }, (_, n) => n === 0 || random.uniform() < 0.05) },
        ];
        const start = {
          size: [20, 15],
          velocity: () => [0.02 * random.normal(), 0],
          density: () => random.uniform(0.98, 1.02),
        };
        const flow = new LatticeBoltzmann(start, {
          tau,
          collision,
          sides,
          obstacles,
          acceleration: [1e-5, -2e-5],
          onWarning() {},
        });
        const { mass } = flow;
        flow.run({ steps: 300 });
        expect(Math.abs(flow.mass / mass - 1)).toBeLessThan(1e-14);
      },
    ),
    { numRuns: 40 },
  );
});

test("a free fluid gains the acceleration in every step", () => {
  const flow = new LatticeBoltzmann(
    { size: [3, 2], velocity: () => [0.01, 0] },
    { tau: 0.7, acceleration: [1e-4, -2e-4] },
  );
  flow.run({ steps: 100 });
  expect(largestGap(flow.velocityAt(-7, 0.3), [0.02, -0.02])).toBeLessThan(1e-15);
});

test("sound travels at 1/√3, and leaves through an outlet", () => {
  const density = (x) => 1 + 1e-4 * Math.exp(-(((x - 150) / 15) ** 2));
  const start = { size: [300, 1], density, velocity: (x) => [(density(x) - 1) / Math.sqrt(3), 0] };
  const flow = new LatticeBoltzmann(start, { tau: 0.55, sides: { left: "wall", right: "outlet" } });
  flow.run({ steps: 173 });
  const { values } = flow.field("density");
  expect(values.indexOf(Math.max(...values)) + 0.5).toBeCloseTo(150 + 173 / Math.sqrt(3), 0);
  const energy = flow.kineticEnergy;
  flow.run({ steps: 250 });
  expect(flow.kineticEnergy).toBeLessThan(0.01 * energy);
});

test("Couette's flow is exact up to its walls, along either axis", () => {
  fc.assert(
    fc.property(collisions, number(0.6, 2), fc.boolean(), (collision, tau, isUpright) => {
      const order = (pair) => (isUpright ? pair.toReversed() : pair);
      const sides = isUpright
        ? { left: "wall", right: { velocity: [0, 0.05] } }
        : { bottom: "wall", top: { velocity: [0.05, 0] } };
      const flow = new LatticeBoltzmann({ size: order([2, 8]) }, { tau, collision, sides });
      flow.runToSteadyState({ tolerance: 1e-9 });
      for (const y of [0, 0.2, 3, 8])
        expect(
          largestGap(flow.velocityAt(...order([1, y])), order([(0.05 * y) / 8, 0])),
        ).toBeLessThan(1e-9);
    }),
    { numRuns: 20 },
  );
});

test("a wall between the sites is where its function says, and takes the whole driving force", () => {
  fc.assert(
    fc.property(number(1, 2), (wall) => {
      const options = {
        tau: 0.8,
        acceleration: [1e-6, 0],
        obstacles: [{ shape: (_, y) => y < wall || y > 23 }],
      };
      const flow = new LatticeBoltzmann({ size: [1, 24] }, options);
      flow.runToSteadyState({ tolerance: 1e-7 });
      expect(flow.velocityAt(0, 12.5)[0] / (5e-6 * (12.5 - wall) * 10.5)).toBeCloseTo(1, 2);
      expect(flow.loads[0].force[0] / (1e-6 * flow.mass)).toBeCloseTo(1, 5);
    }),
    { numRuns: 10 },
  );
});

test("a mask is the same as the function with its staircase, also across a periodic side", () => {
  const shape = (x, y) => x < 3 && y >= 4 && y < 7;
  const shifted = Array.from({ length: 120 }, (_, n) =>
    Number(shape((n + 1) % 12, Math.floor(n / 12))),
  );
  const [a, b] = [shape, shifted].map((shape) => {
    const flow = new LatticeBoltzmann(
      { size: [12, 10] },
      { tau: 0.8, acceleration: [1e-4, 5e-5], obstacles: [{ shape }] },
    );
    flow.run({ steps: 200 });
    return [...flow.loads[0].force, ...flow.meanVelocity];
  });
  expect(largestGap(a, b)).toBeLessThan(1e-12);
});

test("between two cylinders, the torque is Couette's 4πηω/(1/a² − 1/b²)", () => {
  const obstacles = [
    { shape: circle(24, 24, 10), spin: 1e-3 },
    { shape: (x, y) => !circle(24, 24, 22)(x, y) },
  ];
  const flow = new LatticeBoltzmann({ size: [48, 48] }, { tau: 0.8, obstacles });
  flow.runToSteadyState();
  const torque = (4 * Math.PI * 0.1 * 1e-3) / (1 / 100 - 1 / 484);
  expect(
    largestGap(
      flow.loads.map((load) => load.torque / torque),
      [-1, 1],
    ),
  ).toBeLessThan(0.015);
});

test("a falling disk and the fluid together gain its weight as momentum, and no mass", () => {
  const disk = { centre: [3, 10], radius: 4.5, density: 1.3, gravity: 1e-3 };
  const flow = new LatticeBoltzmann({ size: [24, 24], velocity: () => [0, 0] }, { tau: 0.7, disk });
  flow.run({ steps: 1500 });
  const [density, v] = ["density", "v"].map((name) => flow.field(name).values);
  const extraMass = 0.3 * Math.PI * 4.5 ** 2;
  const momentum = v.reduce(
    (sum, each, n) => sum + each * density[n],
    extraMass * flow.disk.velocity[1],
  );
  expect(momentum / (-extraMass * 1e-3 * 1500)).toBeCloseTo(1, 2);
  expect(flow.mass / 576).toBeCloseTo(1, 14);
  expect(flow.disk.centre[1]).toBeLessThan(-10);
});

test("a disk in a slow shear turns at half its rate", () => {
  const sides = { bottom: { velocity: [-0.004, 0] }, top: { velocity: [0.004, 0] } };
  const flow = new LatticeBoltzmann(
    { size: [48, 48], velocity: (_, y) => [(y - 24) / 6000, 0] },
    { tau: 1, sides, disk: { centre: [24, 24], radius: 4, density: 1 } },
  );
  flow.run({ steps: 1500 });
  expect(-6000 * flow.disk.spin).toBeCloseTo(0.5, 1.5);
});

test("units keep the Reynolds number, and convert both ways", () => {
  const units = latticeUnits({
    length: 0.1,
    sites: 20,
    speed: 2,
    kinematicViscosity: 1e-3,
    density: 1000,
  });
  expect([units.dx, units.dt, units.tau, units.reynolds]).toEqual(
    [0.005, 1.25e-4, 0.515, 200].map((x) => expect.closeTo(x, 12)),
  );
  expect(units.toPhysical("force", 0.05 ** 2 * 20)).toBeCloseTo(1000 * 4 * 0.1, 9);
  expect(units.toLattice("pressure", 1000 * 4)).toBeCloseTo(0.05 ** 2, 15);
  expect(units.toLattice("acceleration", 4 / 0.1)).toBeCloseTo(0.05 ** 2 / 20, 15);
});

test("the ready-made flows are read in their own units", () => {
  const cavity = lidDrivenCavity({ reynolds: 100, size: 32 });
  cavity.runToSteadyState();
  expect([cavity.velocityAt(0.5, 1), cavity.velocityAt(0, 0.3)].flat()).toEqual(
    [1, 0, 0, 0].map((x) => expect.closeTo(x, 12)),
  );
  expect(cavity.velocityAt(0.5, 0.5)[0]).toBeCloseTo(-0.20581, 1.6); // Ghia et al.
  const channel = channelFlow({ reynolds: 5, size: 15, collision: "trt" });
  channel.runToSteadyState({ tolerance: 1e-8 });
  expect(channel.velocityAt(0.2, 0.5)[0]).toBeCloseTo(1.5, 6);
  const cylinder = cylinderInChannel({ reynolds: 20, size: 10, surfaceSpeed: -1 });
  cylinder.lattice.run({ steps: 1000 });
  expect(cylinder.liftCoefficient).toBeGreaterThan(1); // clockwise, in a stream to the right
  expect(cylinder.velocityAt(0, 2.05)[0]).toBeCloseTo(1.5, 10);
});

test("a high Mach number is warned of once, at the start or when it is reached", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  lidDrivenCavity({ reynolds: 10, size: 8, speed: 0.2 }).lattice.run({ steps: 50 });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/step 0 the Mach number is 0.35/)]]);
  const flow = new LatticeBoltzmann({ size: [2, 2] }, { tau: 1, acceleration: [0.01, 0] });
  flow.run({ steps: 17 });
  expect(flow.warnings).toEqual([]);
  flow.run({ steps: 5 });
  expect(flow.warnings).toEqual([expect.stringContaining("at step 18")]);
  warn.mockRestore();
});

test("an instability stops the run at once, with its place and the mend, and before any NaN", () => {
  const { lattice } = lidDrivenCavity({ reynolds: 5000, size: 32, onWarning() {} });
  expect(() => lattice.run({ steps: 5000 })).toThrow(SimulationError);
  const speeds = lattice.field("speed").values;
  const fastest = speeds.indexOf(Math.max(...speeds));
  const place = `(${(fastest % 32) + 0.5}, ${(fastest >> 5) + 0.5})`;
  expect(() => lattice.run({ steps: 1 })).toThrow(`step ${lattice.step}, first at ${place}`);
  expect(() => lattice.run({ steps: 1 })).toThrow("use more sites");
  expect(speeds[fastest]).toBeLessThan(1);
});

const make = (options, start) =>
  new LatticeBoltzmann({ size: [12, 12], ...start }, { tau: 0.8, onWarning() {}, ...options });
const disk = { centre: [6, 6], radius: 3, density: 2 };

test.each([
  [() => make({ tau: 0.5 }), "Keep τ above ½"],
  [() => make({ sides: { left: "wall" } }), "has left but not right"],
  [() => make({ sides: { ...closed, left: { velocity: [0.05, 0] } } }), 'another side an "outlet"'],
  [() => make({ sides: { ...closed, top: { velocity: [2, 0] } } }), "latticeUnits"],
  [() => make({ sides: { ...closed, top: "wal" } }), 'Did you mean "wall"?'],
  [() => make({}, { velocity: () => [1, 0] }), "sound only 0.577"],
  [() => make({}, { density: () => 1000 }), "near 1"],
  [() => make({}, { size: [1e5, 1e5] }), "GB"],
  [() => make({ obstacles: [{ shape: circle(0.5, 0.4, 0.01) }] }), "covers no site"],
  [() => make({ obstacles: [{ shape: () => true }] }), "every site"],
  [() => make({ obstacles: [{ shape: (x) => x - 3 }] }), "true or false"],
  [() => make({ obstacles: [{ shape: [1, 0] }] }), "12 × 12 entries"],
  [() => make({ obstacles: [circle(6, 6, 2)] }), "{ shape:"],
  [() => make({ disk: { ...disk, density: 0.5 } }), "at least 1"],
  [
    () => make({ sides: closed, disk: { ...disk, gravity: 0.01 } }).run({ steps: 1e4 }),
    "reached a side",
  ],
  [() => make({ acceleration: [1e-3, 0] }).run({ steps: 1e4 }), "driven too hard"],
  [() => make({ acceleration: [1e-7, 0] }).runToSteadyState(), "no steady state"],
  [() => make({ sides: closed }).velocityAt(13, 1), "from 0 to 12"],
  [() => cylinderInChannel({ reynolds: 20, size: 16 }), "multiple of 10"],
])("trouble %# is reported with its cause", (attempt, message) => expect(attempt).toThrow(message));
