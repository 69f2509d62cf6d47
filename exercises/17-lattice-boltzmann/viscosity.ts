// Lecture 17, exercise 3: from a lattice's viscosity, and to it.
// Replace what throws, save, and run `await check("17/viscosity")` in the notebook.

/**
 * ν in lattice units, to 0.5 %, from a shear wave: one period of a sine along y, of any phase, which fits
 * a periodic box. `before` and `after` are the velocity u at each row of sites, `steps` apart. The fluid
 * may also drift along x as a whole.
 */
export function viscosityFrom(before: number[], after: number[], steps: number): number {
  throw new Error("not started");
}

/**
 * The τ for a flow with the Reynolds number `reynolds`, whose length spans `sites`, and whose speed is to
 * be `speed` sites a step.
 */
export function tauFor(reynolds: number, sites: number, speed: number): number {
  throw new Error("not started");
}
