// Lecture 18, exercise 3: read a Couette flow.
// Replace what throws, save, and run `await check("18/slip")` in the notebook.

/** Walls at x = 0 and `gap` slide at −`speed`/2 and +`speed`/2. */
export interface Couette {
  gap: number;
  speed: number;
  /** The middles of 50 equal bins, and the gas's velocity in each, which has a little noise. */
  x: number[];
  velocity: number[];
  /** The shear stress, which is the same everywhere, and positive. */
  stress: number;
}

/**
 * The viscosity, to 2 %. In the middle half of the gap the gas is a fluid, and its profile is straight.
 * Nearer the walls, in the Knudsen layers, it is not.
 */
export function viscosity(flow: Couette): number {
  throw new Error("not started");
}

/**
 * The slip length, to 10 %: how far beyond each wall that straight line reaches the wall's velocity.
 */
export function slipLength(flow: Couette): number {
  throw new Error("not started");
}
