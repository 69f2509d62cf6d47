// Lecture 14, exercise 2: which collisions dissipate?
// Replace what throws, save, and run `await check("14/tc-rule")` in the notebook.

export interface Collision {
  time: number;
  particle: number;
  /** The other particle, or undefined for a wall. */
  partner: number | undefined;
}

/**
 * The restitution of each collision in a list, under the TC model: `e` if it dissipates, and 1 if it
 * is elastic. The list is in the order of time, and nothing has collided before it.
 *
 * A collision with a wall counts for the particle like any other. The wall itself has no memory.
 */
export function restitutions(collisions: Collision[], e: number, contactTime: number): number[] {
  throw new Error("not started");
}
