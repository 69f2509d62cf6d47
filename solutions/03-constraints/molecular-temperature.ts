import { kineticEnergy, type Particles } from "statphys/core";

export function overallTemperature(particles: Particles, size: number, bonds: number): number {
  const { count, dimension } = particles;
  const constraints = bonds * (count / size);
  return (2 * kineticEnergy(particles)) / (dimension * (count - 1) - constraints);
}

export function innerTemperature(particles: Particles, size: number, bonds: number): number {
  const { count, dimension: d, masses, velocities } = particles;
  let twiceEnergy = 0;
  for (let first = 0; first < count; first += size) {
    const own = masses.subarray(first, first + size);
    const weights = own;
    for (let k = 0; k < d; k++) {
      const v = own.map((_, a) => velocities[d * (first + a) + k]);
      const centre =
        v.reduce((sum, x, a) => sum + weights[a] * x, 0) / weights.reduce((a, b) => a + b);
      twiceEnergy += v.reduce((sum, x, a) => sum + own[a] * (x - centre) ** 2, 0);
    }
  }
  return twiceEnergy / ((count / size) * (d * (size - 1) - bonds));
}
