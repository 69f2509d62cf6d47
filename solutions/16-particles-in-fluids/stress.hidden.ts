import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryForce } from "../../exercises/16-particles-in-fluids/stress.check.js";
import { flat } from "../../exercises/bonds.js";
import { dot, plus, randomDirection, times } from "../../exercises/collisions.js";
import type * as Answer from "./stress.js";

/** The sizes of a wave's velocity and pressure, and the viscosity. */
type Sizes = [speed: number, pressure: number, viscosity: number];

const SIZES: Sizes[] = [
  [1, 1, 1],
  [1, 0, 2],
  [0, 3, 1],
  [1, 2, 0],
  [1e-5, 1e-10, 1e-5],
  [1e3, 1e3, 1],
];

/**
 * A shear wave of unit wave number along the unit vector k, with the velocity along e, across k. It is
 * incompressible, and its stress is cos(k·r + phase) × [ηU(ek + ke) − P].
 */
function wave(
  random: Random,
  [speed, pressure, viscosity]: Sizes,
): { flow: Answer.Flow; name: string; stressAt: (x: number, y: number) => number[][] } {
  const [k, phase] = [randomDirection(random, 2), random.uniform(1, 2)];
  const e = [-k[1], k[0]];
  const angle = (x: number, y: number): number => dot(k, [x, y]) + phase;
  const amplitudes = [0, 1].map((a) =>
    [0, 1].map((b) => viscosity * speed * (e[a] * k[b] + k[a] * e[b]) - (a === b ? pressure : 0)),
  );
  return {
    flow: {
      velocity: (x, y) => times(speed * Math.sin(angle(x, y)), e),
      pressure: (x, y) => pressure * Math.cos(angle(x, y)),
      viscosity,
    },
    name: `a plane wave with a velocity of ${speed} and a pressure of ${pressure}`,
    stressAt: (x, y) => amplitudes.map((row) => times(Math.cos(angle(x, y)), row)),
  };
}

function tryPoints(answer: typeof Answer, random: Random, sizes: Sizes): void {
  const { flow, name, stressAt } = wave(random, sizes);
  const [speed, pressure, viscosity] = sizes;
  for (const [x, y] of [
    [0, 0],
    [0, 1],
    [-2, 0],
    [0.7, -1.4],
    [300, -400],
  ])
    expectClose({
      input: `${call("stress", flow, x, y)}, in ${name}`,
      expected: stressAt(x, y).flat(),
      actual: flat(answer.stress({ ...flow }, x, y)),
      // Of the largest stress in the flow, since here it may pass through zero.
      tolerance: 0.001 * (viscosity * speed + pressure),
    });
}

/** Books differ on what an expansion adds to the diagonal, but not on the difference along it. */
function tryExpansion(answer: typeof Answer, random: Random): void {
  const [a, b, viscosity] = [1, 3, 2].map((size) => size * random.uniform(1, 1.4));
  const flow = { velocity: (x: number, y: number) => [a * x, b * y], pressure: () => 0, viscosity };
  const rows = answer.stress(flow, 0.5, 0.5);
  expectClose({
    input: `σ_yy − σ_xx in ${call("stress", flow, 0.5, 0.5)}, where u = (${a.toFixed(3)}x, ${b.toFixed(3)}y)`,
    expected: 2 * viscosity * (b - a),
    actual: rows[1][1] - rows[0][0],
    tolerance: 0.004 * viscosity * b,
  });
}

/** Unlike that of a point force, a wave's force depends on the circle, and on both parts of the stress. */
function tryCircle(answer: typeof Answer, random: Random, sizes: Sizes, radius: number): void {
  const { flow, name, stressAt } = wave(random, sizes);
  const step = (2 * Math.PI) / 100;
  let expected = [0, 0];
  for (let n = 0; n < 100; n++) {
    const [x, y] = [radius * Math.cos(n * step), radius * Math.sin(n * step)];
    expected = plus(
      expected,
      step,
      stressAt(x, y).map((row) => dot(row, [x, y])),
    );
  }
  expectClose({
    input: `${call("forceOn", flow, radius)}, in ${name}`,
    expected,
    actual: answer.forceOn({ ...flow }, radius),
    tolerance: 0.001 * Math.hypot(...expected),
  });
}

export default {
  "the stress tensor"(answer, random): void {
    for (const sizes of [...SIZES, ...SIZES]) tryPoints(answer, random, sizes);
    tryExpansion(answer, random);
  },
  "the force on a circle"(answer, random): void {
    for (let n = 0; n < 3; n++) tryForce(answer, random.uniform(0.5, 5), random);
    // The force goes with the Bessel function J₁ of the radius, and the larger radii are at its extremes.
    for (const sizes of SIZES) tryCircle(answer, random, sizes, 1.84);
    for (const radius of [0.01, 5.33, 30.6]) tryCircle(answer, random, SIZES[0], radius);
  },
} satisfies HiddenChecks<typeof Answer>;
