const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);
const bondOf = ([a, b]: number[][]): number[] => a.map((x, k) => x - b[k]);

export function restoreBond(before: number[][], after: number[][], masses: number[]): number[][] {
  const [old, s] = [bondOf(before), bondOf(after)];
  const r = old;
  // (s + g r)² = ℓ²
  const [rr, sr, gap] = [dot(r, r), dot(s, r), dot(old, old) - dot(s, s)];
  const g = (Math.sqrt(sr * sr + rr * gap) - sr) / rr;
  const share = masses[1] / (masses[0] + masses[1]);
  return [share, share - 1].map((part, i) => after[i].map((x, k) => x + part * g * r[k]));
}
