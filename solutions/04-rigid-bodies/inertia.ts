const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
const AXES = [0, 1, 2];

export function inertia(positions: number[][], masses: number[]): number[][] {
  const total = masses.reduce((a, b) => a + b);
  const centre = AXES.map(
    (k) => masses.reduce((sum, m, i) => sum + m * positions[i][k], 0) / total,
  );
  const arms = positions.map((r) => r.map((x, k) => x - centre[k]));
  const entry = (s: number[], a: number, b: number): number =>
    a === b ? dot(s, s) - s[a] ** 2 : -s[a] * s[b];
  return AXES.map((a) =>
    AXES.map((b) => arms.reduce((sum, s, i) => sum + masses[i] * entry(s, a, b), 0)),
  );
}

export function momentAbout(tensor: number[][], axis: number[]): number {
  const momentum = tensor.map((row) => dot(row, axis));
  return dot(axis, momentum) / dot(axis, axis);
}
