// Lecture 03, exercise 3: count what constraints leave. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("03/molecular-temperature")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * The temperature 2K/f of a periodic system whose total momentum is conserved, and zero. Its atoms come
 * in molecules of `size` consecutive ones, and each molecule has `bonds` constraints, which the
 * velocities already obey. The masses may differ, in 2 or 3 dimensions.
 */
export function overallTemperature(particles: Particles, size: number, bonds: number): number {
  throw new Error("not started");
}

/**
 * The temperature of the inner motion alone: the turning and bending, as seen from each molecule's own
 * centre of mass. In equilibrium it is the same as the overall one, which makes a good test of a run.
 */
export function innerTemperature(particles: Particles, size: number, bonds: number): number {
  throw new Error("not started");
}
