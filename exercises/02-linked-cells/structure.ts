// Lecture 02, exercise 3: g(r) of one state.
// Replace what throws, save, and run `await check("02/structure")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * g(r) in `bins` equal bins from r = 0 to `reach`, which is at most half the shortest side.
 * For each bin: the pairs in it, over the ½N(N − 1) V_shell/V that an ideal gas has there. Use the exact
 * volume of the shell, or in a plane the exact area of the ring.
 *
 * The box is periodic, with 2 or 3 sides that may differ. Particles may lie outside it, and are few
 * enough for a loop over all pairs.
 */
export function radial(particles: Particles, bins: number, reach: number): number[] {
  throw new Error("not started");
}
