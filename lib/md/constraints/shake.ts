import { SimulationError } from "../../core/errors.js";
import type { Particles } from "../../core/state.js";
import type { Bond } from "../interactions/bonds.js";

/**
 * The Lagrange multipliers of one molecule, found one bond at a time. Mending a bond disturbs its
 * neighbours, so it sweeps over all of them until none needs mending. Every correction is a pair of
 * opposite impulses along a bond, which keeps the momentum and the angular momentum.
 */
export class Shake {
  /** rᵢ − rⱼ for each bond, flat. */
  private readonly along: Float64Array;

  constructor(
    private readonly particles: Particles,
    private readonly bonds: readonly Bond[],
    private readonly tolerance: number,
    private readonly sweeps: number,
  ) {
    this.along = new Float64Array(particles.dimension * bonds.length);
  }

  /**
   * SHAKE: corrects the velocities so that the bonds will have their lengths after a flight of dt.
   * A bond r would become s = r + Δt vᵢⱼ. Adding g r to that mends it to first order if
   * g = (length² − s²)/(2 s·r).
   */
  keepLengths(velocities: Float64Array, dt: number): void {
    const { along, bonds, tolerance } = this;
    const { dimension } = this.particles;
    this.measure();
    let unsettled: Bond | undefined;
    for (let sweep = 0; sweep <= this.sweeps; sweep++) {
      unsettled = undefined;
      for (let b = 0; b < bonds.length; b++) {
        const { i, j, length } = bonds[b];
        let square = 0;
        let overlap = 0;
        for (let k = 0; k < dimension; k++) {
          const r = along[dimension * b + k];
          const s = r + dt * (velocities[dimension * i + k] - velocities[dimension * j + k]);
          square += s * s;
          overlap += s * r;
        }
        const gap = length * length - square;
        if (Math.abs(gap) <= 2 * tolerance * length * length) continue;
        unsettled = bonds[b];
        if (!(overlap > 0)) throw this.failure("SHAKE", unsettled, "it turns too far in one step");
        this.push(velocities, b, gap / (2 * overlap * dt));
      }
      if (!unsettled) return;
    }
    throw this.failure("SHAKE", unsettled, `it is still off after ${this.sweeps} sweeps`);
  }

  /** RATTLE: removes all relative motion along the bonds, so that r·vᵢⱼ = 0. */
  project(vectors: Float64Array): void {
    const { along, bonds } = this;
    const { dimension } = this.particles;
    this.measure();
    const negligible = this.tolerance * this.largest(vectors);
    let unsettled: Bond | undefined;
    for (let sweep = 0; sweep <= this.sweeps; sweep++) {
      unsettled = undefined;
      for (let b = 0; b < bonds.length; b++) {
        const { i, j, length } = bonds[b];
        let stretching = 0;
        for (let k = 0; k < dimension; k++) {
          const relative = vectors[dimension * i + k] - vectors[dimension * j + k];
          stretching += along[dimension * b + k] * relative;
        }
        if (Math.abs(stretching) <= negligible * length) continue;
        unsettled = bonds[b];
        this.push(vectors, b, -stretching / (length * length));
      }
      if (!unsettled) return;
    }
    throw this.failure("RATTLE", unsettled, `it still stretches after ${this.sweeps} sweeps`);
  }

  /** Adds g r to the relative velocity along bond b. The lighter atom takes the larger share. */
  private push(vectors: Float64Array, b: number, g: number): void {
    const { dimension, masses } = this.particles;
    const { i, j } = this.bonds[b];
    const share = masses[j] / (masses[i] + masses[j]);
    for (let k = 0; k < dimension; k++) {
      const change = g * this.along[dimension * b + k];
      vectors[dimension * i + k] += share * change;
      vectors[dimension * j + k] -= (1 - share) * change;
    }
  }

  private measure(): void {
    const { dimension, positions } = this.particles;
    let n = 0;
    for (const { i, j } of this.bonds) {
      for (let k = 0; k < dimension; k++) {
        this.along[n++] = positions[dimension * i + k] - positions[dimension * j + k];
      }
    }
  }

  private largest(vectors: Float64Array): number {
    const { dimension } = this.particles;
    let most = 0;
    for (const { i, j } of this.bonds) {
      for (let k = 0; k < dimension; k++) {
        const both = Math.abs(vectors[dimension * i + k]) + Math.abs(vectors[dimension * j + k]);
        most = Math.max(most, both);
      }
    }
    return most;
  }

  private failure(method: string, bond: Bond | undefined, cause: string): SimulationError {
    return new SimulationError(
      `${method} did not converge for the bond from atom ${bond?.i} to ${bond?.j}: ${cause}. ` +
        'Use a smaller dt. A long, straight chain or a flat triangle may just need more "sweeps".',
    );
  }
}
