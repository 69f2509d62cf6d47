// Lecture 09, exercise 1: the instantaneous pressure in a periodic box.
// Replace what throws, save, and run `await check("09/virial")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * 𝒫 = (2K + W)/(dV), in 2 or 3 dimensions. The masses and the sides of the box may differ, particles may
 * lie outside it, and the centre of mass is at rest.
 *
 * The force on i from j is `forceOverDistance(r²)` times rᵢ − rⱼ, by the minimum image. That function is
 * 0 for r beyond half the shortest side.
 */
export function pressure(particles: Particles, forceOverDistance: (r2: number) => number): number {
  throw new Error("not started");
}
