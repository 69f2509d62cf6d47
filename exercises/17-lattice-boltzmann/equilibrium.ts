// Lecture 17, exercise 1: between the populations and the fluid, on D2Q9.
// Replace what throws, save, and run `await check("17/equilibrium")` in the notebook.

/** The nine velocities, in the order of the populations. */
export const C = [
  [0, 0],
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/**
 * The nine equilibrium populations for the density `rho` and the velocity (u, v), as in the lecture:
 * to second order in the velocity, with no higher terms.
 */
export function equilibrium(rho: number, u: number, v: number): number[] {
  throw new Error("not started");
}

/**
 * The density and the velocity, [rho, u, v], of any nine populations.
 */
export function moments(f: number[]): number[] {
  throw new Error("not started");
}
