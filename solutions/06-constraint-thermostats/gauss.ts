import type { Particles } from "statphys/core";

export function gaussFriction(particles: Particles, forces: number[]): number {
  const { dimension, masses, velocities } = particles;
  let power = 0;
  let twiceKinetic = 0;
  velocities.forEach((v, n) => {
    const mass = masses[Math.floor(n / dimension)];
    const p = mass * v;
    const weight = 1 / mass;
    power += weight * forces[n] * p;
    twiceKinetic += weight * p * p;
  });
  return power / twiceKinetic;
}
