// Lecture 04, exercise 2: q = (w, x, y, z) is a unit quaternion that turns body into lab axes.
// Replace what throws, save, and run `await check("04/quaternion")` in the notebook.

/**
 * The rotation matrix R of `q`, as three rows: lab components = R × body components.
 */
export function toMatrix(q: number[]): number[][] {
  throw new Error("not started");
}

/**
 * The orientation after the time `dt` at the constant angular velocity `bodySpin`, which is given along
 * the body's own axes. It must be exact for any `dt`, and `bodySpin` may be zero.
 */
export function advance(q: number[], bodySpin: number[], dt: number): number[] {
  throw new Error("not started");
}
