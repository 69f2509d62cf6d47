export function crossingTime(
  position: number[],
  velocity: number[],
  since: number,
  sector: number[],
  width: number,
): number {
  const waits = velocity.map((v, k) => {
    if (v === 0) return Infinity;
    const face = (sector[k] + (v > 0 ? 1 : 0)) * width;
    return (face - position[k]) / v;
  });
  return since + Math.min(...waits);
}
