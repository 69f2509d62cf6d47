import { centreOfMassVelocity, temperature, type Particles } from "statphys/core";

function scale(particles: Particles, factor: number): void {
  const { dimension, velocities } = particles;
  const drift = centreOfMassVelocity(particles);
  for (let n = 0; n < velocities.length; n++) {
    velocities[n] = drift[n % dimension] + factor * (velocities[n] - drift[n % dimension]);
  }
}

export function rescale(particles: Particles, target: number): void {
  scale(particles, Math.sqrt(target / temperature(particles)));
}

export function berendsenStep(particles: Particles, target: number, dt: number, tau: number): void {
  scale(particles, Math.sqrt(1 + (dt / tau) * (target / temperature(particles) - 1)));
}
