// Lecture 01, exercise 1: one step of velocity Verlet.
// Replace what throws, save, and run `await check("01/verlet")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * Advances `particles.positions` and `particles.velocities` by the time `dt`, in place.
 * The masses may differ, in 1, 2 or 3 dimensions. Do not fold the positions back into the box.
 * `forcesAt(positions)` gives the forces, flat like the positions; call it as often as you need.
 * The force on a particle depends on where the others are.
 */
export function verletStep(
  particles: Particles,
  forcesAt: (positions: Float64Array) => Float64Array,
  dt: number,
): void {
  throw new Error("not started");
}
