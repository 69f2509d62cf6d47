// Lecture 10, exercise 2: what does a collision do?
// Replace what throws, save, and run `await check("10/collision-rule")` in the notebook.
// A Ball has a `position`, a `velocity` and a `spin`, which are lists, and a `mass` and a `radius`.
import type { Ball } from "../collisions.js";

/**
 * Changes the velocities of two smooth balls that touch and approach, by an elastic collision.
 * They may differ in mass and radius, in 1, 2 or 3 dimensions. Their spins play no part.
 */
export function collide(a: Ball, b: Ball): void {
  throw new Error("not started");
}
