// Lecture 02, exercise 2: find the close pairs in a plane, in a time of order N.
// Replace what throws, save, and run `await check("02/pairs")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * Calls `visit(i, j)` for every pair of particles closer than `cutoff`, by the minimum image. It may
 * also visit pairs that are further apart, but no pair twice, in either order, and none with i = j.
 *
 * The box is periodic and has two sides, which may differ. Each is longer than the cutoff, but there may
 * be room for only one or two cells. Particles may lie outside it, and there may be 160,000 of them.
 * Where each has four close neighbours, make fewer than 50 visits for each particle.
 * You may import your `buildLists` from "./lists.js".
 */
export function forEachPair(
  particles: Particles,
  cutoff: number,
  visit: (i: number, j: number) => void,
): void {
  throw new Error("not started");
}
