// Lecture 08, exercise 3: measure D, and remove the bath from it.
// Replace what throws, save, and run `await check("08/diffusion")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * The diffusion coefficient, to 10 %, from some 100 `frames` of a few thousand particles in 2 or 3
 * dimensions, taken `interval` apart. Positions are not folded back into the box, and there is no
 * drift. A particle forgets its velocity within about two frames.
 */
export function diffusion(frames: Particles[], interval: number): number {
  throw new Error("not started");
}

/**
 * D was measured at each of three or more collision `rates`, and 1/D is a straight line in the rate.
 * Returns the D that the fluid has without a bath.
 */
export function withoutBath(rates: number[], coefficients: number[]): number {
  throw new Error("not started");
}
