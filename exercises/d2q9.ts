// For the checks on lattice Boltzmann. There is nothing here for you to edit.

// prettier-ignore
export const C = [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]];

/** Σ f cₓᵃ c_yᵇ. */
export function momentOf(f: number[], a: number, b: number): number {
  return f.reduce((sum, part, k) => sum + part * C[k][0] ** a * C[k][1] ** b, 0);
}

/**
 * The nine populations that have the moments of Maxwell's distribution, to second order in the
 * velocity. Nine moments fix them, since on each axis 1, c and c² tell the three velocities apart.
 */
export function populationsWith(rho: number, u: number, v: number): number[] {
  const moments = [
    [1, v, 1 / 3 + v * v],
    [u, u * v, u / 3],
    [1 / 3 + u * u, v / 3, 1 / 9 + (u * u + v * v) / 3],
  ];
  const picking = (c: number): number[] => (c === 0 ? [1, 0, -1] : [0, c / 2, 1 / 2]);
  return C.map(([x, y]) =>
    picking(x).reduce(
      (sum, p, a) => picking(y).reduce((part, q, b) => part + rho * p * q * moments[a][b], sum),
      0,
    ),
  );
}
