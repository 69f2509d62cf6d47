// Lecture 15, exercise 1: the force between two rigid rods on a line.
// Replace what throws, save, and run `await check("15/signorini")` in the notebook.

/** A body's mass, which is Infinity for a wall, its velocity, and the other forces on it. */
export interface Body {
  mass: number;
  velocity: number;
  force: number;
}

/**
 * The contact force R ≥ 0 in a step `dt` of implicit Euler, between the rod `left` and the rod `right`,
 * whose surfaces are `gap` ≥ 0 apart. It is the least force with which they do not overlap after the
 * step. Velocities and forces are positive towards the right, and there is no bounce.
 */
export function contactForce(left: Body, right: Body, gap: number, dt: number): number {
  throw new Error("not started");
}
