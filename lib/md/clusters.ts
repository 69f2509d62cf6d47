import type { Particles } from "../core/state.js";

/**
 * Sorts atoms into clusters, link by link, by the method of union and find. Each atom points to
 * another of its cluster, and knows by how many boxes it must move to lie next to that one.
 */
export class Clusters {
  /** Whether a chain of links leads from an atom to one of its own images. Linking ends there. */
  wraps = false;
  count: number;
  /** The number of atoms in the largest. */
  largest = 1;
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;
  private readonly laps: Float64Array;

  constructor(private readonly particles: Particles) {
    this.count = particles.count;
    this.parents = new Int32Array(particles.count).map((_, i) => i);
    this.sizes = new Int32Array(particles.count).fill(1);
    this.laps = new Float64Array(particles.positions.length);
  }

  /** Links i to the image of j for which rᵢ − rⱼ is nearest to `near`: by default, to the nearest. */
  link(i: number, j: number, near?: ArrayLike<number>): void {
    if (this.wraps) return;
    const { box, dimension: d, positions } = this.particles;
    const { parents, sizes, laps } = this;
    const [a, b] = [this.rootOf(i), this.rootOf(j)];
    const [root, other] = sizes[a] >= sizes[b] ? [a, b] : [b, a];
    for (let k = 0; k < d; k++) {
      const dx = positions[d * i + k] - positions[d * j + k] - (near?.[k] ?? 0);
      const gap = Math.round(dx / box[k]) + laps[d * i + k] - laps[d * j + k];
      if (a !== b) laps[d * other + k] = other === b ? gap : -gap;
      else if (gap !== 0) this.wraps = true;
    }
    if (a === b) return;
    parents[other] = root;
    this.largest = Math.max(this.largest, (sizes[root] += sizes[other]));
    this.count--;
  }

  /** The positions, with the images that make each cluster whole. */
  wholePositions(): Float64Array {
    const { box, dimension, positions } = this.particles;
    this.parents.forEach((_, i) => this.rootOf(i));
    return positions.map((x, n) => x + this.laps[n] * box[n % dimension]);
  }

  /** Also makes the atom point straight to the root. */
  private rootOf(i: number): number {
    const { parents, laps } = this;
    const parent = parents[i];
    if (parents[parent] === parent) return parent;
    const d = this.particles.dimension;
    parents[i] = this.rootOf(parent);
    for (let k = 0; k < d; k++) laps[d * i + k] += laps[d * parent + k];
    return parents[i];
  }
}
