import { squaredDistance } from "../core/box.js";
import { CellGrid } from "../core/cell-grid.js";
import type { Particles } from "../core/state.js";

/**
 * Verlet's list of all pairs closer than the cutoff plus a skin. No other pair can come within the
 * cutoff until two particles have together moved by the skin, so one list serves many steps.
 */
export class NeighbourList {
  /** Pair n is the particles `pairs[2n]` and `pairs[2n + 1]`. */
  pairs: Int32Array = new Int32Array(1024);
  length = 0;
  private readonly grid: CellGrid;
  private positionsAtBuild: Float64Array | undefined;

  constructor(
    private readonly particles: Particles,
    private readonly cutoff: number,
    private readonly skin: number,
  ) {
    this.grid = new CellGrid(particles.box, cutoff + skin, particles.count);
  }

  /** Makes sure that every pair now within the cutoff is on the list. */
  update(): void {
    if (this.cutoff > 0 && this.closestApproach() > this.skin) this.build();
  }

  /** The most that any pair can have closed in: the sum of the two largest displacements. */
  private closestApproach(): number {
    const { dimension, positions } = this.particles;
    const old = this.positionsAtBuild;
    if (!old) return Infinity;
    let largest = 0;
    let second = 0;
    for (let n = 0; n < positions.length; n += dimension) {
      let moved = 0;
      for (let k = n; k < n + dimension; k++) moved += (positions[k] - old[k]) ** 2;
      second = Math.max(second, Math.min(largest, moved));
      largest = Math.max(largest, moved);
    }
    return Math.sqrt(largest) + Math.sqrt(second);
  }

  private build(): void {
    const { box, positions } = this.particles;
    const reach2 = (this.cutoff + this.skin) ** 2;
    this.positionsAtBuild = undefined;
    this.length = 0;
    this.grid.forEachPair(positions, (i, j) => {
      if (squaredDistance(positions, box, i, j) < reach2) this.add(i, j);
    });
    this.positionsAtBuild = positions.slice();
  }

  private add(i: number, j: number): void {
    if (2 * this.length === this.pairs.length) {
      const larger = new Int32Array(2 * this.pairs.length);
      larger.set(this.pairs);
      this.pairs = larger;
    }
    this.pairs[2 * this.length] = i;
    this.pairs[2 * this.length + 1] = j;
    this.length++;
  }
}
