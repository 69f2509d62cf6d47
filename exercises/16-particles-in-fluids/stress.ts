// Lecture 16, exercise 3: a flow in a plane, and the force that it exerts.
// Replace what throws, save, and run `await check("16/stress")` in the notebook.

/** A smooth flow on a length scale of about 1, with its dynamic viscosity. */
export interface Flow {
  velocity: (x: number, y: number) => number[];
  pressure: (x: number, y: number) => number;
  viscosity: number;
}

/**
 * The stress tensor at (x, y), as two rows, to 0.1 %. Take the derivatives numerically.
 */
export function stress(flow: Flow, x: number, y: number): number[][] {
  throw new Error("not started");
}

/**
 * The force [x, y] of the fluid outside a circle about the origin on all that is inside it, for each
 * unit of depth, to 0.1 %. The flow is defined all round the circle.
 */
export function forceOn(flow: Flow, radius: number): number[] {
  throw new Error("not started");
}
