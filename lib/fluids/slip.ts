import { cross } from "./vectors.js";

/** The equation ẇ = a − kw + b × w, for a velocity w under a push, a drag and a lift. */
export interface SlipEquation {
  push: number[];
  /** k, the inverse of the Stokes time. */
  rate: number;
  /** b: the lift turns w about it, at the rate |b|. */
  axis: number[];
}

type Complex = [number, number];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

/** φ₀ = eᶻ, φ₁ = (φ₀ − 1)/z and φ₂ = (φ₁ − 1)/z. For a small z, from the series φ₂ = Σzⁿ/(n + 2)!. */
function phis(z: Complex): Complex[] {
  const size = z[0] ** 2 + z[1] ** 2;
  const plusOne = ([a, b]: Complex): Complex => [a + 1, b];
  if (size < 0.01) {
    let second: Complex = [0, 0];
    for (let n = 12; n >= 2; n--) second = plusOne(times(second, z)).map((x) => x / n) as Complex;
    const first = plusOne(times(second, z));
    return [plusOne(times(first, z)), first, second];
  }
  const next = ([a, b]: Complex): Complex => times([a - 1, b], [z[0] / size, -z[1] / size]);
  const exponential: Complex = [Math.exp(z[0]) * Math.cos(z[1]), Math.exp(z[0]) * Math.sin(z[1])];
  return [exponential, next(exponential), next(next(exponential))];
}

/**
 * The drag depends on the slip at the midpoint of a step, and that on the drag. Taking the geometric mean
 * of guess and result at least halves the error each time, where the result alone would oscillate.
 */
export function withMidpointDrag(
  { push, axis }: Omit<SlipEquation, "rate">,
  rateAt: (speed: number) => number,
  start: number[],
  dt: number,
): SlipEquation {
  let rate = rateAt(Math.hypot(...start));
  for (let n = 0; n < 60; n++) {
    const found = rateAt(Math.hypot(...solveSlip({ push, rate, axis }, start, dt / 2).slip));
    if (Math.abs(found - rate) * Math.min(dt, 1 / rate) <= 1e-12) break;
    rate = rate > 0 && found > 0 ? Math.sqrt(rate * found) : (rate + found) / 2;
  }
  return { push, rate, axis };
}

/**
 * The exact solution after the time t, and so stable for any kt: w = φ₀w₀ + tφ₁a, and its integral
 * tφ₁w₀ + t²φ₂a. Along b the φ take z = −kt. Across it, b × acts as i|b|, so z = (−k + i|b|)t.
 */
export function solveSlip(
  { push, rate, axis }: SlipEquation,
  start: number[],
  t: number,
): { slip: number[]; distance: number[] } {
  const turning = Math.hypot(...axis);
  const unit = axis.map((b) => (turning > 0 ? b / turning : 0));
  const [along, across] = [phis([-rate * t, 0]), phis([-rate * t, turning * t])];
  const apply = (n: number, v: number[]): number[] => {
    const parallel = v[0] * unit[0] + v[1] * unit[1] + v[2] * unit[2];
    const [real, imaginary] = across[n];
    return cross(unit, v).map(
      (turned, k) => real * v[k] + imaginary * turned + (along[n][0] - real) * parallel * unit[k],
    );
  };
  const sum = (n: number): number[] => {
    const pushed = apply(n + 1, push);
    return apply(n, start).map((x, k) => x + t * pushed[k]);
  };
  return { slip: sum(0), distance: sum(1).map((x) => t * x) };
}
