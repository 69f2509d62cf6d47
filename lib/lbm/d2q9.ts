// The nine velocities of the lattice: at rest, along the axes, and along the diagonals.
//
//   6 2 5
//   3 0 1
//   7 4 8
export const CX: readonly number[] = [0, 1, 0, -1, 0, 1, -1, -1, 1];
export const CY: readonly number[] = [0, 0, 1, 0, -1, 1, 1, -1, -1];
export const OPPOSITE: readonly number[] = [0, 3, 4, 1, 2, 7, 8, 5, 6];
export const WEIGHTS: readonly number[] = [16, 4, 4, 4, 4, 1, 1, 1, 1].map((share) => share / 36);

/** In sites per step. */
export const SOUND_SPEED: number = Math.sqrt(1 / 3);

/** fₖ = wₖρ(1 + 3c·u + (9/2)(c·u)² − (3/2)u²): Maxwell's distribution, to second order in u. */
export function equilibrium(k: number, density: number, u: number, v: number): number {
  const along = CX[k] * u + CY[k] * v;
  return WEIGHTS[k] * density * (1 + 3 * along + 4.5 * along * along - 1.5 * (u * u + v * v));
}
