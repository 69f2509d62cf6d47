import type { Particles } from "../core/state.js";
import type { PairForces } from "./pair-forces.js";

/**
 * One step of velocity Verlet: half a kick, a drift, new forces, half a kick. It is reversible and
 * symplectic, so the energy error is O(Δt²) and does not grow, while Δt resolves every collision.
 */
export function velocityVerlet(particles: Particles, field: PairForces, dt: number): void {
  kick(particles, field.forces, dt / 2);
  drift(particles, dt);
  field.compute();
  kick(particles, field.forces, dt / 2);
}

/** v ← v + (f/m) Δt */
function kick(
  { dimension, count, masses, velocities }: Particles,
  forces: Float64Array,
  dt: number,
): void {
  for (let i = 0; i < count; i++) {
    const step = dt / masses[i];
    for (let n = dimension * i; n < dimension * (i + 1); n++) velocities[n] += step * forces[n];
  }
}

/** x ← x + v Δt */
function drift({ positions, velocities }: Particles, dt: number): void {
  for (let n = 0; n < positions.length; n++) positions[n] += dt * velocities[n];
}
