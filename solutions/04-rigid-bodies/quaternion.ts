export function toMatrix(q: number[]): number[][] {
  const [w, x, y, z] = q;
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

function multiply([a, b, c, d]: number[], [e, f, g, h]: number[]): number[] {
  return [
    a * e - b * f - c * g - d * h,
    a * f + b * e + c * h - d * g,
    a * g - b * h + c * e + d * f,
    a * h + b * g - c * f + d * e,
  ];
}

export function advance(q: number[], bodySpin: number[], dt: number): number[] {
  const rate = Math.hypot(...bodySpin);
  if (rate === 0) return q;
  const half = (rate * dt) / 2;
  const turn = [Math.cos(half), ...bodySpin.map((w) => (Math.sin(half) * w) / rate)];
  return multiply(q, turn);
}
