export function conserved(
  energies: number[],
  frictions: number[],
  dt: number,
  f: number,
  T: number,
  Q: number,
): number[] {
  let integral = 0;
  return frictions.map((xi, n) => {
    if (n > 0) integral += (dt * (frictions[n - 1] + xi)) / 2;
    return energies[n] + 0.5 * Q * xi * xi + f * T * integral;
  });
}

export function massFor(period: number, f: number, T: number): number {
  const omega = (2 * Math.PI) / period;
  return (2 * f * T) / omega ** 2;
}
