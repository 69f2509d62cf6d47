const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
const bond = (atoms: number[][], i: number, j: number): number[] =>
  atoms[i].map((x, k) => x - atoms[j][k]);

export function shakeWater(before: number[][], after: number[][], masses: number[]): number[][] {
  const atoms = after.map((position) => [...position]);
  for (let sweep = 0; sweep < 500; sweep++) {
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      const [old, s] = [bond(before, i, j), bond(atoms, i, j)];
      const r = old;
      const [wi, wj] = [1 / masses[i], 1 / masses[j]];
      const g = (dot(old, old) - dot(s, s)) / (2 * (wi + wj) * dot(s, r));
      r.forEach((x, k) => {
        atoms[i][k] += g * wi * x;
        atoms[j][k] -= g * wj * x;
      });
    }
  }
  return atoms;
}
