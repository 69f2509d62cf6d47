// Lecture 08, exercise 1: Maxwell's distribution. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("08/maxwell")` in the notebook.
import type { Random } from "statphys/core";

/**
 * A random velocity, as a list of `dimension` numbers, for a particle of this mass in a bath at the
 * temperature `T`. Take all randomness from `random`: `random.uniform()` lies between 0 and 1, and
 * `random.normal()` is Gaussian with mean 0 and variance 1.
 */
export function drawVelocity(mass: number, T: number, dimension: number, random: Random): number[] {
  throw new Error("not started");
}
