// Warm-up: the kinetic energy of some particles.
// Replace the line that throws, save, and run `await check("00")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * The total kinetic energy, K = ½ Σ mᵢ|vᵢ|².
 *
 * There are `particles.count` particles in `particles.dimension` dimensions (1, 2 or 3), with the
 * masses `particles.masses`. `particles.velocities` is flat: in 2D it is vx₀, vy₀, vx₁, vy₁, …
 */
export function kineticEnergy(particles: Particles): number {
  throw new Error("not started");
}
