// Lecture 09, exercise 2: steer the pressure by scaling the box.
// Replace what throws, save, and run `await check("09/barostat")` in the notebook.

/** The sides of a box, 2 or 3 of them, and the flat positions of the particles in it. */
export interface Cell {
  box: number[];
  positions: number[];
}

/**
 * The cell after one step `dt` of Berendsen's barostat, when its instantaneous pressure is `pressure`.
 * In a fluid of the compressibility `kappa`, that must make d𝒫/dt = (target − 𝒫)/tau, to first order in
 * the small dt/tau. The box keeps its shape, and its corner at the origin. Particles may lie outside it;
 * do not fold them back.
 */
export function barostatStep(
  cell: Cell,
  pressure: number,
  target: number,
  kappa: number,
  dt: number,
  tau: number,
): Cell {
  throw new Error("not started");
}
