// Lecture 12, exercise 3: two temperatures.
// Replace what throws, save, and run `await check("12/temperature-ratio")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * 𝒯_rot/𝒯 of uniform disks (I = ½mR²) or spheres (I = ⅖mR²), which may differ in mass and radius.
 *
 * `spins` is flat, with one number for each disk or three for each sphere. The box has walls, so all
 * components of the velocities count. Use it on a gas of your own: what is the ratio at e_t = 0?
 */
export function temperatureRatio(particles: Particles, spins: Float64Array): number {
  throw new Error("not started");
}
