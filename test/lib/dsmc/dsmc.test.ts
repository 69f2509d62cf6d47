import fc from "fast-check";
import {
  Dsmc,
  hardSphereModel,
  heatConduction,
  uniformGas,
  variableHardSphereModel,
} from "statphys/dsmc";
import { argonGas } from "statphys/literature";
import {
  estimate,
  estimateVariance,
  kolmogorovSmirnov,
  mean,
  normalDistribution,
} from "statphys/stats";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";
import { SEED } from "../../helpers/seed.js";

const NAMES = ["left", "right", "bottom", "top", "back", "front"];
const allSides = (dimension, wall) =>
  Object.fromEntries(NAMES.slice(0, 2 * dimension).map((name) => [name, wall]));
const spheres = hardSphereModel({ diameter: 0.5 });
const nearlyFree = hardSphereModel({ diameter: 1e-9 });
const boxes = fc.array(number(0.5, 2), { minLength: 1, maxLength: 3 });
const simulate = (gas, options) =>
  new Dsmc(uniformGas({ box: [1], count: 1000, temperature: 1, seed: SEED, ...gas }), {
    crossSection: spheres,
    seed: SEED,
    onWarning() {},
    ...options,
  });
const component = ({ gas }, k) => gas.velocities.filter((_, n) => n % 3 === k);

test("collisions keep the energy and the momentum, for any box and model", () => {
  fc.assert(
    fc.property(boxes, number(0.5, 1), fc.nat(), (box, omega, seed) => {
      const crossSection = variableHardSphereModel({ diameter: 1, temperature: 2, omega });
      const dsmc = simulate({ box, count: 100, seed }, { crossSection });
      const energy = dsmc.kineticEnergy;
      dsmc.run({ steps: 30 });
      expect(dsmc.collisions).toBeGreaterThan(50);
      expect(dsmc.kineticEnergy / energy).toBeCloseTo(1, 12);
      expect(Math.hypot(...[0, 1, 2].map((k) => mean(component(dsmc, k))))).toBeLessThan(1e-14);
    }),
    { numRuns: 30 },
  );
});

test("between mirrors, a simulator that meets many walls in one step ends where its image does", () => {
  fc.assert(
    fc.property(boxes, number(0.1, 30), fc.nat(), (box, dt, seed) => {
      const dsmc = simulate(
        { box, count: 20, seed },
        { crossSection: nearlyFree, sides: allSides(box.length, "specular"), dt },
      );
      const d = box.length;
      const expected = dsmc.gas.positions.map((x, n) => {
        const [image, side] = [
          x + dt * dsmc.gas.velocities[3 * Math.floor(n / d) + (n % d)],
          box[n % d],
        ];
        return Math.abs(image - 2 * side * Math.round(image / (2 * side)));
      });
      dsmc.run({ steps: 1 });
      expect(largestGap(dsmc.gas.positions, expected)).toBeLessThan(1e-10);
    }),
  );
});

test.each([1, 2, 3])(
  "in %iD, thermal walls give a uniform Maxwell gas, even within one long step",
  (d) => {
    const dsmc = simulate(
      { box: [1, 0.5, 2].slice(0, d), count: 5000, mass: 2 },
      { crossSection: nearlyFree, sides: allSides(d, { temperature: 3 }), dt: 150 },
    );
    dsmc.run({ steps: 1 });
    for (const k of [0, 1, 2]) {
      expect(
        kolmogorovSmirnov(component(dsmc, k), normalDistribution({ mean: 0, variance: 1.5 }))
          .pValue,
      ).toBeGreaterThan(1e-4);
    }
    expect(
      kolmogorovSmirnov(
        dsmc.gas.positions.filter((_, n) => n % d === 0),
        { cumulative: (x) => x },
      ).pValue,
    ).toBeGreaterThan(1e-4);
  },
);

test.each([0.5, 2, 20])(
  "with %f simulators in a cell, the collision rate is unbiased",
  (perCell) => {
    const dsmc = simulate({ count: 2000 }, { cells: [2000 / perCell] });
    dsmc.run({ steps: 1500 });
    const rate = (2 * dsmc.collisions) / (2000 * dsmc.time);
    expect({ mean: rate, error: rate / Math.sqrt(dsmc.collisions) }).toAgreeWith(
      Math.sqrt(Math.PI),
    );
    expect(1 / dsmc.collisionTime).toBeCloseTo(Math.sqrt(Math.PI), 6);
    expect(dsmc.meanFreePath).toBeCloseTo(4 / (Math.SQRT2 * Math.PI), 6);
  },
);

test("under gravity a gas follows the barometric formula, and weighs on the floor", () => {
  const dsmc = simulate(
    { box: [0.5, 2] },
    {
      sides: { bottom: { temperature: 1 }, top: "specular" },
      acceleration: [0, -1, 0],
      cells: [1, 10],
      dt: 0.04,
    },
  );
  dsmc.run({ steps: 1500 });
  const { x, y, density, temperature, stress, walls } = dsmc.measure({
    steps: 48_000, // some hundred times what the floor needs to heat the gas, or the errors are too small
    every: 20,
    bins: [1, 4],
  });
  expect([x, y]).toEqual([
    [0.25, 0.25, 0.25, 0.25],
    [0.25, 0.75, 1.25, 1.75],
  ]);
  y.forEach((height, n) => {
    const expected =
      (4 * (Math.exp(0.25 - height) - Math.exp(-0.25 - height))) / (1 - Math.exp(-2));
    expect(density[n]).toAgreeWith(expected);
    expect(temperature[n]).toAgreeWith(1);
    expect(stress.yy[n]).toAgreeWith(-expected);
  });
  const [floor, lid] = [walls.bottom.force[1], walls.top.force[1]];
  expect({ mean: floor.mean + lid.mean, error: floor.error + lid.error }).toAgreeWith(-2);
});

test("stress and heat flux in the gas are those at its walls, seen from any frame", () => {
  const sides = {
    left: { temperature: 2, velocity: [0, 0, 3] },
    right: { temperature: 1, velocity: [0, 0, 4] },
  };
  const dsmc = simulate({}, { sides, cells: [20], dt: 0.04 });
  dsmc.run({ steps: 1000 });
  const { stress, heatFlux, velocity, walls } = dsmc.measure({
    steps: 12_000,
    every: 2,
    bins: [8],
  });
  const shear = walls.left.force[2];
  expect(shear.mean).toBeGreaterThan(50 * shear.error);
  for (const n of [0, 4, 7]) {
    expect(stress.xz[n]).toAgreeWith(shear.mean, 4 * shear.error);
    // Energy flows as heat and as the work of the shear.
    const fromWall = -walls.left.heatFlux.mean + shear.mean * (velocity.z[n].mean - 3);
    expect(heatFlux.x[n]).toAgreeWith(fromWall, 4 * walls.left.heatFlux.error);
  }
});

test("the error bars are honest, also with half a simulator in a bin", () => {
  const pulls = Array.from({ length: 40 }, (_, n) => {
    const dsmc = simulate(
      { count: 50, seed: 40 * SEED + n },
      { sides: allSides(1, { temperature: 1 }), seed: 40 * SEED + n },
    );
    const { temperature, heatFlux } = dsmc.measure({ steps: 3000, bins: [100] });
    return [20, 80].flatMap((bin) => [
      (temperature[bin].mean - 1) / temperature[bin].error,
      heatFlux.y[bin].mean / heatFlux.y[bin].error,
    ]);
  }).flat();
  expect(estimate(pulls)).toAgreeWith(0);
  expect(estimateVariance(pulls)).toAgreeWith(1);
});

test("argon in SI units is the same run as in reduced units", () => {
  const { mass, diameter, omega, temperature } = argonGas;
  const [boltzmann, length] = [1.380649e-23, 2e-7];
  const speed = Math.sqrt((boltzmann * temperature) / mass);
  const [si, reduced] = [
    [length, speed, temperature, { mass, boltzmann }],
    [1, 1, 1, {}],
  ].map(([L, U, T, species]) => {
    const dsmc = simulate(
      { box: [L], temperature: T, density: 2.7e25 * (length / L) ** 3, ...species },
      {
        crossSection: variableHardSphereModel({
          diameter: (diameter * L) / length,
          omega,
          temperature: T,
        }),
        sides: { left: { temperature: T }, right: { temperature: 1.5 * T, velocity: [0, U, 0] } },
        acceleration: [0, 0, (0.1 * U * U) / L],
      },
    );
    const { stress, heatFlux, walls } = dsmc.measure({ steps: 64, bins: [2] });
    const p = dsmc.gas.density * dsmc.gas.boltzmann * T;
    return [
      dsmc.collisions,
      dsmc.meanFreePath / L,
      stress.xy[0].mean / p,
      heatFlux.x[1].mean / (p * U),
      walls.left.heatFlux.mean / (p * U),
    ];
  });
  expect(largestGap(si, reduced)).toBeLessThan(1e-6);
});

test("run(a) and then run(b) is run(a + b), and measuring changes nothing", () => {
  const [split, whole] = [0, 1].map(() =>
    simulate({ box: [1, 1] }, { sides: allSides(2, { temperature: 2 }) }),
  );
  split.run({ steps: 30 });
  split.measure({ steps: 70 });
  whole.run({ steps: 100 });
  expect(split.gas).toEqual(whole.gas);
});

test("heat flows from the hot wall, at the rate of free molecules if they hardly collide", () => {
  const { heatFlux } = heatConduction({
    knudsen: 1e4,
    temperatures: [1, 4],
    effort: 0.1,
    seed: SEED,
  });
  expect(heatFlux).toAgreeWith(-4 * Math.sqrt(2 / Math.PI));
});

test("it warns of cells above the mean free path and steps above the collision time, once", () => {
  const warnings = (gas, options) => simulate({ box: [10], ...gas }, options).warnings;
  expect(warnings({}, {})).toEqual([]);
  expect(warnings({}, { cells: [1] })).toEqual([]); // uniform
  expect(warnings({}, { cells: [12], dt: 0.56 })).toEqual([]);
  expect(warnings({}, { cells: [11], dt: 0.57 })).toEqual([
    expect.stringMatching(/cells are 0.909 wide.*0.900/),
    expect.stringMatching(/dt = 0.570 exceeds the collision time, 0.564/),
  ]);
  const piled = simulate(
    { box: [10] },
    { cells: [15], sides: allSides(1, { temperature: 1 }), acceleration: [-1, 0, 0] },
  );
  piled.run({ steps: 500 });
  for (let n = 0; n < 2; n++) piled.measure({ steps: 200 });
  expect(piled.warnings).toEqual([
    expect.stringContaining("path in bin 0"),
    expect.stringContaining("time in bin 0"),
  ]);
});

const outside = uniformGas({ box: [1], count: 9, temperature: 1 });
outside.positions[3] = 2;

test.each([
  [() => simulate({ count: 1e23 }), "count must be a whole number"],
  [() => simulate({ count: 1e10 }), "would need 1100 GB"],
  [() => simulate({ temperature: 0 }), "Give it a temperature"],
  [() => simulate({}, { crossSection: hardSphereModel }), "expected options"],
  [() => simulate({}, { crossSection: () => NaN }), "cross-section must be a positive number"],
  [() => simulate({}, { sides: { left: "specular" } }), "has left but not right"],
  [() => simulate({}, { sides: { top: "specular", bottom: "specular" } }), "no y axis"],
  [
    () => simulate({}, { sides: allSides(1, { temperature: 1, velocity: [1, 0, 0] }) }),
    "only slide along itself",
  ],
  [() => simulate({}, { sides: allSides(1, "thermal") }), '"specular" or { temperature }'],
  [() => simulate({}, { cells: [2, 2] }), "one for each side"],
  [() => simulate({}, { dt: 1e9 }).run({ steps: 1 }), "much smaller dt"],
  [
    () => simulate({}, { dt: 1e9, sides: allSides(1, "specular") }).run({ steps: 1 }),
    "walls in one step",
  ],
  [() => simulate().measure({ steps: 10 }), "at least 64"],
  [
    () => new Dsmc(outside, { crossSection: spheres, sides: allSides(1, "specular") }),
    "simulator 3 is at x = 2",
  ],
  [() => variableHardSphereModel({ diameter: 1, temperature: 1, omega: 2 }), "from 0.5 to 1"],
  [() => heatConduction({ knudsen: 0, temperatures: [1, 2] }), "from 0.002 up"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
