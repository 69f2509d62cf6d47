// Lecture 05, exercise 1: a thermometer. Boltzmann's constant is 1.
// Replace the lines that throw, save, and run `await check("05/temperature")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * The number f of velocity components that heat can reach, for `count` point particles in
 * `dimension` dimensions (1, 2 or 3). `constraints` independent distances between them are held
 * fixed, and their total momentum may or may not be conserved.
 */
export function degreesOfFreedom(
  count: number,
  dimension: number,
  constraints: number,
  momentumConserved: boolean,
): number {
  throw new Error("not started");
}

/**
 * The instantaneous temperature of two or more particles without constraints. Do not change them.
 *
 * If the momentum is conserved, the motion of the centre of mass is not heat, and you must leave
 * it out; it need not be zero. If it is not conserved, all motion counts.
 * The masses may differ, and `particles.velocities` is flat: in 2D it is vx₀, vy₀, vx₁, vy₁, …
 */
export function temperature(particles: Particles, momentumConserved: boolean): number {
  throw new Error("not started");
}
