// Lecture 05, exercise 2: two thermostats. Boltzmann's constant is 1.
// Replace the lines that throw, save, and run `await check("05/rescale")` in the notebook.
//
// Both functions change `particles.velocities` in place, and return nothing. The masses may differ,
// in 1, 2 or 3 dimensions. Momentum is conserved, so a drift of the centre of mass is not heat and
// must stay as it is. You may import `temperature` and `centreOfMassVelocity` from "statphys/core".
import type { Particles } from "statphys/core";

/** Scales the thermal motion so that the instantaneous temperature becomes `target` at once. */
export function rescale(particles: Particles, target: number): void {
  throw new Error("not started");
}

/**
 * Scales the thermal motion for one time step `dt` of Berendsen's law, d𝒯/dt = (target − 𝒯)/tau.
 * `dt` is much smaller than `tau`, and the step must be right to first order in their ratio.
 */
export function berendsenStep(particles: Particles, target: number, dt: number, tau: number): void {
  throw new Error("not started");
}
