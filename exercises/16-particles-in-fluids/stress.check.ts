import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { flat, randomVector } from "../bonds.js";
import type * as Answer from "./stress.js";

/** A stretch and two shears, which vary from place to place like the pressure. */
export function tryStress(answer: typeof Answer, random: Random): void {
  const [a, B, C, P, viscosity] = [1, 2, 4, 3, 2].map((size) => size * random.uniform(1, 1.4));
  const flow = {
    velocity: (x: number, y: number) => [
      a * x + B * y + Math.sin(y) / 2,
      C * x - a * y + Math.sin(x) / 2,
    ],
    pressure: (x: number, y: number) => P + x - y,
    viscosity,
  };
  const [x, y] = randomVector(random, 2, 1);
  const [b, c, p] = [B + Math.cos(y) / 2, C + Math.cos(x) / 2, flow.pressure(x, y)];
  const tensor = (pressure: number, stretch: number, xy: number, yx: number): number[] => [
    viscosity * stretch - pressure,
    viscosity * xy,
    viscosity * yx,
    -viscosity * stretch - pressure,
  ];
  const shown = [a, B, C].map((value) => value.toFixed(3));
  const actual = flat(answer.stress(flow, x, y));
  const isSwapped = Array.isArray(actual) && actual[1] > actual[2];
  expectClose({
    input: `${call("stress", flow, x, y)}, where p = ${P.toFixed(3)} + x − y and u = (${shown[0]}x + ${shown[1]}y + ½ sin y, ${shown[2]}x − ${shown[0]}y + ½ sin x)`,
    expected: tensor(p, 2 * a, b + c, b + c),
    actual,
    tolerance: 0.001 * viscosity * Math.max(b + c, 2 * a + p / viscosity),
    mistakes: {
      "pressure-sign": tensor(-p, 2 * a, b + c, b + c),
      "no-transpose": isSwapped ? tensor(p, a, c, b) : tensor(p, a, b, c),
    },
  });
}

/**
 * The slow flow round a point at the origin that pushes the fluid with F, and so feels −F.
 * On top lies a potential flow, which makes the stress uneven and adds no force.
 */
export function tryForce(answer: typeof Answer, radius: number, random: Random): void {
  const [[fx, fy], viscosity] = [
    randomVector(random, 2, random.uniform(2, 4)),
    random.uniform(1.5, 3),
  ];
  const along = (x: number, y: number): number => (fx * x + fy * y) / (x * x + y * y);
  const [cos, sin] = randomVector(random, 2, 1);
  const ripple = (x: number, y: number): number[] => {
    const [size, phase] = [Math.exp(x * cos - y * sin - radius), x * sin + y * cos];
    return [size * Math.cos(phase), -size * Math.sin(phase)];
  };
  const flow = {
    velocity: (x: number, y: number) =>
      [
        [fx, x],
        [fy, y],
      ].map(
        ([f, r], k) =>
          ripple(x, y)[k] +
          (along(x, y) * r - f * Math.log(Math.hypot(x, y))) / (4 * Math.PI * viscosity),
      ),
    pressure: (x: number, y: number) => along(x, y) / (2 * Math.PI),
    viscosity,
  };
  const times = (factor: number): number[] => [-factor * fx, -factor * fy];
  expectClose({
    input: `${call("forceOn", flow, radius)}, round a point force in a potential flow`,
    expected: times(1),
    actual: answer.forceOn(flow, radius),
    tolerance: 0.001 * Math.hypot(fx, fy),
    mistakes: {
      "inward-normal": times(-1),
      "no-radius": times(1 / radius),
      "pressure-only": times(0.5),
    },
  });
}

export default {
  number: 3,
  title: "Force from a stress field",
  forbidden: [],
  hints: [
    "σ[a][b] = η(∂u_a/∂x_b + ∂u_b/∂x_a), less p on the diagonal. A centred difference with h = 10⁻⁵ gives each derivative.",
    "Cut the circle into a few hundred arcs. At the angle φ the normal is (cos φ, sin φ), and it points out into the fluid.",
    "Each arc adds σ·n times its length, radius × dφ.",
  ],
  mistakes: {
    "pressure-sign":
      "The pressure enters the stress with a minus sign: it pushes against the normal.",
    "no-transpose":
      "The stress has the gradient and its transpose, and so is symmetric. A rigid rotation has no friction.",
    "inward-normal":
      "That is the force on the fluid. For the force on the inside, the normal points outwards.",
    "no-radius": "An arc of the angle dφ has the length radius × dφ.",
    "pressure-only":
      "That is the part of the pressure alone. In a slow flow the viscous stress gives as much again.",
  },
  checks: [
    {
      name: "the stress tensor",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryStress(answer, random);
      },
    },
    {
      name: "the force on a circle",
      points: 5,
      run(answer, random): void {
        for (const radius of [1.4, 0.6]) tryForce(answer, radius, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
