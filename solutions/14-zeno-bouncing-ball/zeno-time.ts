export function zenoTime(height: number, velocity: number, g: number, e: number): number {
  const impact = Math.sqrt(velocity ** 2 + 2 * g * height);
  const firstFall = (velocity + impact) / g;
  return firstFall + ((2 * impact) / g) * (e / (1 - e));
}
