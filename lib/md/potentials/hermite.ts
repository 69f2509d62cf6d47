/**
 * Hermite's cubic on 0 ≤ t ≤ 1: the one with the values y₀, y₁ and the slopes s₀, s₁ at its ends.
 * Returns the coefficients of 1, t, t² and t³.
 */
export function hermite(y0: number, y1: number, s0: number, s1: number): number[] {
  return [y0, s0, 3 * (y1 - y0) - 2 * s0 - s1, 2 * (y0 - y1) + s0 + s1];
}

/** The value of cubic number `n` in a flat list of coefficients. */
export function cubicAt(cubics: Float64Array, n: number, t: number): number {
  return cubics[4 * n] + t * (cubics[4 * n + 1] + t * (cubics[4 * n + 2] + t * cubics[4 * n + 3]));
}

/** Its derivative with respect to t. */
export function slopeAt(cubics: Float64Array, n: number, t: number): number {
  return cubics[4 * n + 1] + t * (2 * cubics[4 * n + 2] + 3 * t * cubics[4 * n + 3]);
}
