import type { Warnings } from "../core/warnings.js";
import type { ContactEquations } from "./contact.js";

/** A gap with a kink, or one that is given a new meaning, may be out of step for a moment. */
const PATIENCE = 10;
/** Of the kinetic energy before an impact. */
const SERIOUS = 0.01;

export const dot = (a: ArrayLike<number>, b: Float64Array): number =>
  b.reduce((sum, x, n) => sum + a[n] * x, 0);

/** Warns where a user's model lies outside what the method can do. */
export class MechanismWatch {
  private earlier: { gap: number; normal: number[] }[] = [];
  private readonly streaks: number[] = [];

  constructor(private readonly warnings: Warnings) {}

  /**
   * The solver holds normal·u, and trusts that this holds the gap. `q` has just moved by `dt` × `u`.
   * Only the sign of a gap matters, so its rate may be any sizeable multiple of normal·u.
   */
  checkGaps(contacts: ContactEquations[], q: Float64Array, u: Float64Array, dt: number): void {
    contacts.forEach(({ gap, directions: [normal] }, c) => {
      const old = this.earlier[c];
      const sunk = old && gap < 0 ? old.gap - gap : 0;
      const rounding = 1e-12 * q.reduce((sum, x, n) => sum + Math.abs(normal[n] * x), -gap);
      const isAstray =
        sunk > Math.max(0, rounding) &&
        (-dt * (dot(old.normal, u) + dot(normal, u))) / 2 < 1e-3 * sunk;
      this.streaks[c] = isAstray ? (this.streaks[c] ?? 0) + 1 : 0;
      if (this.streaks[c] < PATIENCE) return;
      this.warnings.give(
        `gap ${c}`,
        `Contact ${c} is sinking in, to a gap of ${gap.toPrecision(3)}, and its normal does not show ` +
          "it. The normal must be ∂gap/∂q, with its sign. A gap may depend on q alone: give a " +
          "moving support a coordinate of its own, with a large mass.",
      );
    });
    this.earlier = contacts.map(({ gap, directions }) => ({
      gap,
      normal: Array.from(directions[0]),
    }));
  }

  /** The contacts do the work ΣP(w·u_before + w·u_after)/2, which no real impact makes positive. */
  checkImpact(
    contacts: ContactEquations[],
    [before, after]: Float64Array[],
    energy: number,
    step: number,
  ): void {
    const mean = before.map((u, n) => (u + after[n]) / 2);
    let work = 0;
    for (const { directions, impulses } of contacts)
      directions.forEach((row, k) => (work += impulses[k] * dot(row, mean)));
    if (work <= SERIOUS * energy) return;
    this.warnings.give(
      "energy",
      `The impact in step ${step} added ${work.toPrecision(3)} to a kinetic energy of ` +
        `${energy.toPrecision(3)}. Newton's law of impact can do that where friction changes the normal ` +
        "velocity, or where contacts with unequal restitution act together. Lower the restitution.",
    );
  }
}
