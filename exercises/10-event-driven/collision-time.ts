// Lecture 10, exercise 1: when do two balls meet?
// Replace what throws, save, and run `await check("10/collision-time")` in the notebook.

/**
 * The time until two balls touch, or Infinity if they never do, in 1, 2 or 3 dimensions.
 * `r` is rᵢ − rⱼ, `v` is vᵢ − vⱼ, and `sigma` is the sum of their radii.
 *
 * Rounding may have left them overlapping very slightly. If so, return 0 if they are approaching,
 * and Infinity if they are not. Never return a negative time.
 */
export function collisionTime(r: number[], v: number[], sigma: number): number {
  throw new Error("not started");
}
