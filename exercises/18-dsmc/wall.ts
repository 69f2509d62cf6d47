// Lecture 18, exercise 1: a molecule leaves a rough wall. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("18/wall")` in the notebook.
import type { Random } from "statphys/core";

/**
 * A random velocity [x, y, z] with which a molecule of this mass leaves a wall at the temperature `T`.
 * The gas is on the side of positive x, and the wall slides along y at `wallSpeed`. Take all randomness
 * from `random.uniform()`, which is between 0 and 1, and `random.normal()`.
 */
export function emit(mass: number, T: number, wallSpeed: number, random: Random): number[] {
  throw new Error("not started");
}
