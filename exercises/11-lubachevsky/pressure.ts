// Lecture 11, exercise 3: the pressure from collisions.
// Replace what throws, save, and run `await check("11/pressure")` in the notebook.

/** A periodic box of equal, smooth, elastic balls with no total momentum, and what it has done. */
export interface Log {
  dimension: number;
  volume: number;
  mass: number;
  diameter: number;
  /** The total kinetic energy. */
  kineticEnergy: number;
  duration: number;
  /** For each collision in that time, once: how fast the two approached along their normal. */
  speeds: number[];
}

/**
 * The mean pressure during the log, from the virial theorem.
 */
export function pressure(log: Log): number {
  throw new Error("not started");
}
