// Lecture 11, exercise 2: leaving a sector.
// Replace what throws, save, and run `await check("11/crossing")` in the notebook.

/**
 * The time on the clock at which a particle leaves its sector, or Infinity if it never does.
 *
 * Its position is delayed: it was at `position` at the time `since`, with the constant `velocity`.
 * Along axis k, its sector reaches from sector[k] × width to (sector[k] + 1) × width. Trust `sector`:
 * a particle that has just come in lies exactly on a face. There are 1, 2 or 3 dimensions.
 */
export function crossingTime(
  position: number[],
  velocity: number[],
  since: number,
  sector: number[],
  width: number,
): number {
  throw new Error("not started");
}
