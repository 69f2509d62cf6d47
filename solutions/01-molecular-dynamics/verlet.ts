import type { Particles } from "statphys/core";

export function verletStep(
  particles: Particles,
  forcesAt: (positions: Float64Array) => Float64Array,
  dt: number,
): void {
  const { dimension, masses, positions, velocities } = particles;
  const kick = (forces: Float64Array, time: number): void =>
    forces.forEach((f, n) => (velocities[n] += (time * f) / masses[Math.floor(n / dimension)]));
  const before = forcesAt(positions);
  kick(before, dt / 2);
  velocities.forEach((v, n) => (positions[n] += dt * v));
  kick(forcesAt(positions), dt / 2);
}
