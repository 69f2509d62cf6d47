const u = (r: number): number => 4 * (r ** -12 - r ** -6);
const force = (r: number): number => 48 * r ** -13 - 24 * r ** -7;

export function energy(r2: number, cutoff: number): number {
  const r = Math.sqrt(r2);
  if (r >= cutoff) return 0;
  return u(r) - u(cutoff) + (r - cutoff) * force(cutoff);
}

export function forceOverDistance(r2: number, cutoff: number): number {
  const r = Math.sqrt(r2);
  return r < cutoff ? (force(r) - force(cutoff)) / r : 0;
}
