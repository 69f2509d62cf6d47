import { minimumImage, squaredDistance } from "../core/box.js";
import type { Particles } from "../core/state.js";
import { NeighbourList } from "./neighbour-list.js";
import type { PairPotential } from "./potential.js";

/** The forces, the virial and the energy of a pair potential, summed over a neighbour list. */
export class PairForces {
  /** Flat, like the positions. */
  readonly forces: Float64Array;
  /** W = Σ rᵢⱼ·fᵢⱼ over pairs. */
  virial = 0;
  private readonly list: NeighbourList;
  private readonly positionsOfForces: Float64Array;
  /** The box as a typed array, which V8 reads faster in the inner loop. */
  private readonly sides: Float64Array;

  constructor(
    private readonly particles: Particles,
    private readonly potential: PairPotential,
    skin: number,
  ) {
    this.forces = new Float64Array(particles.positions.length);
    this.positionsOfForces = new Float64Array(particles.positions.length);
    this.sides = Float64Array.from(particles.box);
    this.list = new NeighbourList(particles, potential.cutoff, skin);
    this.compute();
  }

  compute(): void {
    this.list.update();
    const { forces, potential } = this;
    const { pairs, length } = this.list;
    const { dimension, positions } = this.particles;
    const is3D = dimension === 3;
    const width = this.sides[0];
    const height = this.sides[1];
    const depth = this.sides[dimension - 1];
    const cutoff2 = potential.cutoff ** 2;
    let virial = 0;
    forces.fill(0);
    for (let n = 0; n < length; n++) {
      const i = dimension * pairs[2 * n];
      const j = dimension * pairs[2 * n + 1];
      const dx = minimumImage(positions[i] - positions[j], width);
      const dy = minimumImage(positions[i + 1] - positions[j + 1], height);
      const dz = is3D ? minimumImage(positions[i + 2] - positions[j + 2], depth) : 0;
      const r2 = dx * dx + dy * dy + dz * dz;
      if (r2 >= cutoff2) continue;
      const strength = potential.forceOverDistance(r2);
      virial += strength * r2;
      // Newton's third law halves the work.
      forces[i] += strength * dx;
      forces[j] -= strength * dx;
      forces[i + 1] += strength * dy;
      forces[j + 1] -= strength * dy;
      if (is3D) {
        forces[i + 2] += strength * dz;
        forces[j + 2] -= strength * dz;
      }
    }
    this.virial = virial;
    this.positionsOfForces.set(positions);
  }

  /** Computes the forces again if someone has moved a particle by hand. */
  upToDate(): this {
    const { positions } = this.particles;
    for (let n = 0; n < positions.length; n++) {
      if (positions[n] !== this.positionsOfForces[n]) {
        this.compute();
        break;
      }
    }
    return this;
  }

  /** U = Σ u(rᵢⱼ) over pairs. The motion does not need it, so it is summed only on request. */
  energy(): number {
    const cutoff2 = this.potential.cutoff ** 2;
    let sum = 0;
    for (let n = 0; n < this.list.length; n++) {
      const r2 = this.squaredLength(n);
      if (r2 < cutoff2) sum += this.potential.energy(r2);
    }
    return sum;
  }

  /** The two neighbours nearest to each other: the usual suspects when a run blows up. */
  closestPair(): { i: number; j: number; distance: number } | undefined {
    if (this.list.length === 0) return undefined;
    let closest = 0;
    for (let n = 1; n < this.list.length; n++) {
      if (this.squaredLength(n) < this.squaredLength(closest)) closest = n;
    }
    const [i, j] = this.list.pairs.slice(2 * closest, 2 * closest + 2).sort();
    return { i, j, distance: Math.sqrt(this.squaredLength(closest)) };
  }

  private squaredLength(pair: number): number {
    const { box, positions } = this.particles;
    return squaredDistance(
      positions,
      box,
      this.list.pairs[2 * pair],
      this.list.pairs[2 * pair + 1],
    );
  }
}
