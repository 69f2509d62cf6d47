import fc from "fast-check";
import { Random } from "statphys/core";
import { NavierStokes } from "statphys/fluids";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";

const { PI, sin, cos, exp } = Math;

test("Taylor–Green vortices in a stream are carried along and decay, with errors of second order", () => {
  const exact = (t) => (x, y) => [
    1 + exp(-0.4 * t) * sin(x - t) * cos(y),
    -exp(-0.4 * t) * cos(x - t) * sin(y),
  ];
  const errors = [16, 32].map((n) => {
    const flow = new NavierStokes(
      { box: [2 * PI, 4 * PI], size: [n, 2 * n], velocity: exact(0) },
      { viscosity: 0.2, dt: 0.01 },
    );
    flow.run({ steps: 100 });
    const pressure = (x, y) => -(flow.stressAt(x, y)[0][0] + flow.stressAt(x, y)[1][1]) / 2;
    expect(pressure(1, 0) - pressure(1, PI / 2)).toBeCloseTo(exp(-0.8) / 2, 1);
    return largestGap(flow.velocityAt(PI / 2, PI / 4), exact(1)(PI / 2, PI / 4));
  });
  expect(Math.log2(errors[0] / errors[1])).toBeCloseTo(2, 0.7);
});

test("any start loses its divergence to rounding, and the momentum follows the forces", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const flow = new NavierStokes(
        { box: [2, 1], size: [16, 8], velocity: () => [random.normal(), random.normal()] },
        {
          viscosity: 0.1,
          acceleration: [1, -2],
          obstacle: (x, y) => Math.hypot(x - 0.1, y - 0.5) < 0.3,
        },
      );
      for (let step = 0; step < 5; step++) {
        const before = flow.meanVelocity;
        expect(flow.run({ steps: 1, record: ["divergence"] }).divergence[0]).toBeLessThan(1e-12);
        const expected = [1, -2].map(
          (g, k) => before[k] + flow.dt * (g - flow.obstacleForce[k] / 2),
        );
        expect(largestGap(flow.meanVelocity, expected)).toBeLessThan(1e-14);
      }
    }),
    { numRuns: 20 },
  );
});

test("a wall between the grid's points gives Poiseuille's parabola and stress", () => {
  const flow = new NavierStokes(
    { box: [0.125, 1], size: [4, 32] },
    { viscosity: 2, acceleration: [8, 0], obstacle: (_, y) => y < 0.1 || y > 0.8 },
  );
  flow.runToSteadyState({ tolerance: 1e-6 });
  expect(flow.velocityAt(0, 0.45)[0] / (2 * 0.35 ** 2)).toBeCloseTo(1, 2);
  expect(flow.stressAt(0, 0.25)[0][1]).toBeCloseTo(8 * 0.2, 2);
  const { values, size } = flow.field("vorticity");
  expect([size, values[0]]).toEqual([[4, 32], NaN]);
  expect(values[4 * 7]).toBeCloseTo(-4 * (0.45 - 7.5 / 32), 2);
});

const make = (options, start) =>
  new NavierStokes({ box: [1, 1], size: [8, 8], ...start }, { viscosity: 1, ...options });

test("a fluid at rest is steady at once", () => {
  const still = make();
  still.runToSteadyState();
  expect(still.step).toBeLessThan(100);
});

test.each([
  [() => make({}, { size: [10, 10] }), "4, 8, 16"],
  [() => make({}, { size: [8, 16] }), "not square"],
  [() => make({ dt: 1 }), "at most h²/8ν"],
  [() => make({ obstacle: (x) => x - 0.5 }), "must be true or false"],
  [() => make({ obstacle: (x) => x > 4 }), "covers no point"],
  [
    () => make({ acceleration: [1e4, 0] }).run({ steps: 1000 }),
    /step \d+ the fluid would cross.*smaller dt/,
  ],
  [() => make({ acceleration: [1e-3, 0] }).runToSteadyState({ steps: 3000 }), "no steady state"],
  [() => make().field("vorticty"), 'Did you mean "vorticity"?'],
])("trouble %# is reported with its cause", (attempt, message) => expect(attempt).toThrow(message));
