import type { Particles } from "statphys/core";

export function kineticEnergy(particles: Particles): number {
  const { count, dimension, masses, velocities } = particles;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < dimension; k++) sum += masses[i] * velocities[dimension * i + k] ** 2;
  }
  return sum / 2;
}
