// Lecture 18, exercise 2: hard spheres of equal mass.
// Replace what throws, save, and run `await check("18/cell")` in the notebook.
import type { Random } from "statphys/core";

/**
 * The velocities of two molecules after they collide, from `a` and `b` before. Each has 3 components.
 */
export function scatter(a: number[], b: number[], random: Random): number[][] {
  throw new Error("not started");
}

/**
 * Lets the simulators of one cell collide for one step, by changing `velocities` in place, and returns the
 * number of collisions. On average, each pair must collide `exposure` × g times, where g is its relative
 * speed, and `exposure` is N_ef σΔt/V. No g is above `fastest`. There may be any number of simulators.
 */
export function collideCell(
  velocities: number[][],
  exposure: number,
  fastest: number,
  random: Random,
): number {
  throw new Error("not started");
}
