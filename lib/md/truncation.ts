import type { PairPotential } from "./potential.js";

/**
 * How a potential ends at the cutoff r_c.
 * - `"plain"`: u(r). Energy and force both jump.
 * - `"shift"`: u(r) − u(r_c). The same forces, and an energy that is conserved.
 * - `"force-shift"`: u(r) − u(r_c) − (r − r_c)u′(r_c). The force is continuous too.
 */
export type Truncation = "plain" | "shift" | "force-shift";

export const TRUNCATIONS: readonly Truncation[] = ["plain", "shift", "force-shift"];

/** The potential whose energy and force, as functions of r itself, are u and −u′ before the cut. */
export function truncated(
  energy: (r: number) => number,
  force: (r: number) => number,
  cutoff: number,
  truncation: Truncation,
): PairPotential {
  const energyAtCutoff = truncation === "plain" ? 0 : energy(cutoff);
  const forceAtCutoff = truncation === "force-shift" ? force(cutoff) : 0;
  return {
    cutoff,
    energy(r2: number): number {
      const r = Math.sqrt(r2);
      return energy(r) - energyAtCutoff + (r - cutoff) * forceAtCutoff;
    },
    forceOverDistance(r2: number): number {
      const r = Math.sqrt(r2);
      return (force(r) - forceAtCutoff) / r;
    },
  };
}
