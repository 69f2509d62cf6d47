// Lecture 07, exercise 1: one step of the Nosé–Hoover equations. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("07/integrator")` in the notebook.

/** Particles of mass 1 on a line, and the friction. Nothing conserves their momentum: f = N. */
export interface State {
  x: number[];
  v: number[];
  xi: number;
}

/**
 * The state after the time `dt` under v̇ = force − ξv and Qξ̇ = 2K − fT. `forcesAt(x)` gives the forces.
 * Each depends on all of x. The step must be of second order, and reversible: with the signs of v and ξ
 * turned, a second step leads back to the start, to 10⁻⁹.
 */
export function step(
  state: State,
  forcesAt: (x: number[]) => number[],
  T: number,
  Q: number,
  dt: number,
): State {
  throw new Error("not started");
}
