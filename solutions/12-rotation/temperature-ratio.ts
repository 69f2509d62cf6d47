import { temperature, type Particles } from "statphys/core";

export function temperatureRatio(particles: Particles, spins: Float64Array): number {
  const { count, dimension, masses, radii } = particles;
  const axes = dimension === 2 ? 1 : 3;
  const shape = dimension === 2 ? 1 / 2 : 2 / 5;
  let twiceEnergy = 0;
  for (const [n, spin] of spins.entries()) {
    const i = Math.floor(n / axes);
    twiceEnergy += shape * masses[i] * radii[i] ** 2 * spin ** 2;
  }
  return twiceEnergy / (axes * count) / temperature(particles);
}
