import type { Rows } from "./rows.js";

/**
 * Sweeps alone spread a force by diffusion. This carries the impulses on in the direction in which
 * they have been going, as conjugate gradients do, so a stack of N takes some N sweeps and not N².
 * Silcowitz-Hansen, Niebe and Erleben's nonsmooth nonlinear conjugate gradient method.
 */
export class Momentum {
  private readonly start: Float64Array;
  private readonly direction: Float64Array;
  private lastSquare = Infinity;

  constructor(private readonly rows: Rows) {
    this.start = rows.impulses.slice();
    this.direction = new Float64Array(rows.impulses.length);
  }

  /** With the change Δ since the last call: P ← P + βp and p ← βp + Δ, where β = |Δ|²/|Δ_last|². */
  carryOn(): void {
    const { rows, start, direction } = this;
    const { impulses, mobilities } = rows;
    let square = 0;
    for (let r = 0; r < start.length; r++) square += mobilities[r] * (impulses[r] - start[r]) ** 2;
    const beta = square / this.lastSquare;
    this.lastSquare = square;
    if (beta <= 1) {
      for (let r = 0; r < start.length; r++) {
        const further = beta * direction[r];
        direction[r] = further + impulses[r] - start[r];
        rows.set(r, impulses[r] + further);
      }
    } else direction.fill(0); // it has overshot, or a contact has changed its state
    start.set(impulses);
  }
}
