const C = [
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
const OPPOSITE = [0, 3, 4, 1, 2, 7, 8, 5, 6];

export function collide(f: number[], tau: number): number[] {
  const rho = f.reduce((a, b) => a + b);
  const [u, v] = [0, 1].map((axis) => f.reduce((sum, part, k) => sum + part * C[k][axis], 0) / rho);
  return C.map(([x, y], k) => {
    const along = x * u + y * v;
    const weight = [4 / 9, 1 / 9, 1 / 36][x * x + y * y];
    const target = weight * rho * (1 + 3 * along + 4.5 * along ** 2 - 1.5 * (u * u + v * v));
    return f[k] - (f[k] - target) / tau;
  });
}

export function stream(sites: number[][][], solid: boolean[][]): number[][][] {
  const [ny, nx] = [sites.length, sites[0].length];
  return sites.map((row, y) =>
    row.map((own, x) =>
      C.map(([cx, cy], k) => {
        const [i, j] = [x - cx, y - cy];
        const [fromX, fromY] = [(i + nx) % nx, (j + ny) % ny];
        return solid[fromY][fromX] ? own[OPPOSITE[k]] : sites[fromY][fromX][k];
      }),
    ),
  );
}
