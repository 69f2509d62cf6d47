const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);

export function collisionTime(r: number[], v: number[], sigma: number): number {
  const b = dot(r, v);
  if (b >= 0) return Infinity;
  const discriminant = b * b - dot(v, v) * (dot(r, r) - sigma ** 2);
  if (discriminant < 0) return Infinity;
  return Math.max(0, (-b - Math.sqrt(discriminant)) / dot(v, v));
}
