import { squaredDistance, type Box } from "../core/box.js";
import { CellGrid } from "../core/cell-grid.js";
import type { Particles } from "../core/state.js";

/**
 * Verlet's list of all pairs closer than the cutoff plus a skin. No other pair can come within the
 * cutoff until two particles have together moved by the skin, so one list serves many steps.
 */
export class NeighbourList {
  /** The partners of particle i stand from `partners[first[i]]` to before `partners[end[i]]`. */
  partners: Int32Array = new Int32Array(1024);
  readonly first: Int32Array;
  readonly end: Int32Array;
  private grid: CellGrid | undefined;
  private boxAtBuild: Box = [];
  private positionsAtBuild: Float64Array | undefined;

  constructor(
    private readonly particles: Particles,
    private readonly cutoff: number,
    private readonly skin: number,
    /** Names the pairs that stay off the list. */
    private readonly excludes?: (i: number, j: number) => boolean,
  ) {
    this.first = new Int32Array(particles.count);
    this.end = new Int32Array(particles.count);
  }

  /** Makes sure that every pair now within the cutoff is on the list. */
  update(): void {
    if (this.cutoff > 0 && this.closestUnlisted() < this.cutoff) this.build();
  }

  /** Calls `visit` for each pair on the list. */
  forEach(visit: (i: number, j: number) => void): void {
    const { first, end, partners } = this;
    for (let i = 0; i < first.length; i++) {
      for (let n = first[i]; n < end[i]; n++) visit(i, partners[n]);
    }
  }

  /**
   * How close a pair that is not on the list can have come. It was r_c + skin apart; the box has
   * since stretched by μ and carried it along; and on top of that, at worst, the two particles that
   * have moved most have met head-on: μ(r_c + skin) − δ₁ − δ₂, with δ = |x − μx₀|.
   */
  private closestUnlisted(): number {
    const { box, dimension, positions } = this.particles;
    const old = this.positionsAtBuild;
    if (!old) return -Infinity;
    const stretch = box.map((side, k) => side / this.boxAtBuild[k]);
    let largest = 0;
    let second = 0;
    for (let n = 0; n < positions.length; n += dimension) {
      let moved = 0;
      for (let k = 0; k < dimension; k++) {
        const dx = positions[n + k] - stretch[k] * old[n + k];
        moved += dx * dx;
      }
      second = Math.max(second, Math.min(largest, moved));
      largest = Math.max(largest, moved);
    }
    const reach = Math.min(...stretch) * (this.cutoff + this.skin);
    return reach - Math.sqrt(largest) - Math.sqrt(second);
  }

  private build(): void {
    const { first, end, excludes } = this;
    const { box, count, positions } = this.particles;
    const reach = this.cutoff + this.skin;
    this.positionsAtBuild = undefined;
    if (!this.grid || box.some((side, k) => side !== this.boxAtBuild[k])) {
      this.grid = new CellGrid([...box], reach, count);
      this.boxAtBuild = [...box];
    }
    first.fill(0);
    end.fill(0);
    let length = 0;
    // The grid gives all the pairs of one i in a row.
    this.grid.forEachPair(positions, (i, j) => {
      if (squaredDistance(positions, box, i, j) >= reach * reach || excludes?.(i, j)) return;
      if (length === this.partners.length) this.makeRoom();
      if (end[i] === 0) first[i] = length;
      this.partners[length++] = j;
      end[i] = length;
    });
    this.positionsAtBuild = positions.slice();
  }

  private makeRoom(): void {
    const larger = new Int32Array(2 * this.partners.length);
    larger.set(this.partners);
    this.partners = larger;
  }
}
