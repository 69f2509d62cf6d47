// Lecture 16, exercise 2: how fast a sphere sinks or rises.
// Replace what throws, save, and run `await check("16/terminal")` in the notebook.
import type { Fluid } from "statphys/fluids";

/**
 * The steady downward speed of a sphere of this `density`, to 0.1 %; negative if it rises. The drag law is
 * that of the first exercise, and you may import `dragCoefficient` from "statphys/fluids". It must work
 * for mist and for hail, so for any Reynolds number from 10⁻⁸ to 10⁵.
 */
export function terminal(diameter: number, density: number, fluid: Fluid, g: number): number {
  throw new Error("not started");
}
