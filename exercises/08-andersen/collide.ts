// Lecture 08, exercise 2: Andersen's thermostat. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("08/collide")` in the notebook.
import type { Particles, Random } from "statphys/core";

/**
 * Lets a bath at the temperature `T` act for the time `dt`, by changing `particles.velocities` in place.
 * Each particle is hit at random times, at the given `rate`, and one that is hit gets a whole new
 * velocity from Maxwell's distribution. `rate * dt` need not be small. The masses may differ, in 1, 2 or
 * 3 dimensions. Take all randomness from `random`.
 */
export function collide(
  particles: Particles,
  T: number,
  rate: number,
  dt: number,
  random: Random,
): void {
  throw new Error("not started");
}
