/** The nine velocities, in the order of the populations. */
export const C = [
  [0, 0],
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

export function equilibrium(rho: number, u: number, v: number): number[] {
  return C.map(([x, y]) => {
    const weight = [4 / 9, 1 / 9, 1 / 36][x * x + y * y];
    const along = x * u + y * v;
    return weight * rho * (1 + 3 * along + 4.5 * along ** 2 - 1.5 * (u * u + v * v));
  });
}

export function moments(f: number[]): number[] {
  const rho = f.reduce((a, b) => a + b);
  return [
    rho,
    ...[0, 1].map((axis) => f.reduce((sum, part, k) => sum + part * C[k][axis], 0) / rho),
  ];
}
