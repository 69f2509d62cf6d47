// Lecture 06, exercise 1: the friction that holds the kinetic energy.
// Replace what throws, save, and run `await check("06/gauss")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * The ξ for which ṗ = f − ξp keeps the kinetic energy constant. `forces` is flat, like the velocities.
 * The masses may differ, in 1, 2 or 3 dimensions, and the centre of mass is at rest.
 */
export function gaussFriction(particles: Particles, forces: number[]): number {
  throw new Error("not started");
}
