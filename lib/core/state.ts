import type { Box } from "./box.js";

/**
 * The state of N particles in d dimensions. Vectors are flat: x₀, y₀, x₁, y₁, …
 * Positions may lie outside the box: they stand for all their periodic images.
 */
export interface Particles {
  readonly dimension: number;
  readonly count: number;
  readonly box: Box;
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  readonly masses: Float64Array;
  readonly radii: Float64Array;
}

/** A copy that shares no array with the original. */
export function copyParticles(particles: Particles): Particles {
  return {
    dimension: particles.dimension,
    count: particles.count,
    box: [...particles.box],
    positions: particles.positions.slice(),
    velocities: particles.velocities.slice(),
    masses: particles.masses.slice(),
    radii: particles.radii.slice(),
  };
}
