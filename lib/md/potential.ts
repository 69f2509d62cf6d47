/**
 * An interaction between two particles that depends on their distance alone.
 * Its functions take r², which a force loop has without a square root, and only for r < cutoff.
 */
export interface PairPotential {
  /** Particles further apart than this do not interact. */
  readonly cutoff: number;
  /** u(r). */
  energy(r2: number): number;
  /** −u′(r)/r. Times the vector rᵢ − rⱼ, this is the force on particle i. */
  forceOverDistance(r2: number): number;
  /** What the pairs beyond the cutoff would add, if the fluid had no structure there. */
  tail?(density: number, dimension: number): { energyPerParticle: number; pressure: number };
}

/** No interaction at all. */
export function idealGas(): PairPotential {
  return { cutoff: 0, energy: () => 0, forceOverDistance: () => 0 };
}
