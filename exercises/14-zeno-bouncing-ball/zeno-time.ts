// Lecture 14, exercise 1: when does the bouncing end?
// Replace what throws, save, and run `await check("14/zeno-time")` in the notebook.

/**
 * The time from now until a ball has made all its bounces. Its lowest point is at `height` above the
 * floor, and it moves upwards at `velocity`, which may be zero or negative. Gravity is `g`.
 * Each bounce multiplies its speed by `e`, with 0 ≤ e < 1.
 */
export function zenoTime(height: number, velocity: number, g: number, e: number): number {
  throw new Error("not started");
}
