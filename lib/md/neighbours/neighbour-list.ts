import { volume, wrap, type Box } from "../../core/box.js";
import { SimulationError } from "../../core/errors.js";
import type { Particles } from "../../core/state.js";
import { SLOT, type PairLoops } from "./pair-loops.js";
import { SortedCells } from "./sorted-cells.js";

export const PAIRS = { most: 5e8, bytesEach: 4 };

/** The pairs within `reach` in a uniform fluid, and a fifth more. */
export function likelyPairs({ box, count, dimension }: Particles, reach: number): number {
  const ball = dimension === 2 ? Math.PI * reach ** 2 : (4 / 3) * Math.PI * reach ** 3;
  return Math.ceil(count * (2 + 0.6 * count * Math.min(1, ball / volume(box))));
}

/**
 * Verlet's list of all pairs closer than the cutoff plus a skin. No other pair can come within the
 * cutoff until two particles have together moved by the skin, so one list serves many steps.
 */
export class NeighbourList {
  private readonly cells: SortedCells;
  /** For each slot and axis: how many boxes its atom was from this one at the last build, and where in it. */
  private readonly laps: Float64Array;
  private readonly placesAtBuild: Float64Array;
  private boxAtBuild: Box | undefined;

  constructor(
    private readonly particles: Particles,
    private readonly loops: PairLoops,
    private readonly cutoff: number,
    private readonly skin: number,
    /** Names the pairs that stay off the list. */
    private readonly excludes?: (i: number, j: number) => boolean,
  ) {
    this.cells = new SortedCells(particles);
    this.laps = new Float64Array(particles.positions.length);
    this.placesAtBuild = new Float64Array(particles.positions.length);
  }

  /** Sets `forces` to those between all pairs within the cutoff, and returns their virial. */
  findForces(forces: Float64Array): number {
    if (!this.boxAtBuild || this.follow(this.boxAtBuild) < this.cutoff) this.build();
    const { box, count, dimension } = this.particles;
    const { atoms } = this.cells;
    const { slots } = this.loops;
    const virial = this.loops.addForces(box);
    for (let slot = 0; slot < count; slot++) {
      const n = dimension * atoms[slot];
      forces[n] = slots[SLOT * slot + 4];
      forces[n + 1] = slots[SLOT * slot + 5];
      if (dimension === 3) forces[n + 2] = slots[SLOT * slot + 6];
      slots[SLOT * slot + 4] = slots[SLOT * slot + 5] = slots[SLOT * slot + 6] = 0;
    }
    return virial;
  }

  /** Makes the next forces come from a new list. */
  forget(): void {
    this.boxAtBuild = undefined;
  }

  /** Of the positions for which the forces were last found. */
  energy(): number {
    return this.loops.energy(this.particles.box);
  }

  /** Calls `visit` for each pair on the list. */
  forEach(visit: (i: number, j: number) => void): void {
    const { rows, partners } = this.loops;
    const { atoms } = this.cells;
    atoms.forEach((i, slot) => {
      for (let n = rows[3 * slot]; n < rows[3 * slot + 1]; n++) {
        const other = this.loops.slotOf(partners[n]);
        if (other < atoms.length) visit(i, atoms[other]);
      }
    });
  }

  /**
   * Copies the positions into their slots, and returns how close a pair that is not on the list can have
   * come. It was r_c + skin apart; the box has since stretched by μ and carried it along; and on top of that,
   * at worst, the two particles that have moved most have met head-on: μ(r_c + skin) − δ₁ − δ₂, with δ = |x − μx₀|.
   */
  private follow(boxAtBuild: Box): number {
    const { laps, placesAtBuild: old } = this;
    const { box, count, dimension: d, positions } = this.particles;
    const { atoms } = this.cells;
    const { slots } = this.loops;
    const stretch = box[0] / boxAtBuild[0];
    const width = box[0];
    const height = box[1];
    const depth = box[d - 1];
    let largest = 0;
    let second = 0;
    for (let slot = 0, n = 0; slot < count; slot++, n += d) {
      const i = d * atoms[slot];
      const dx = (slots[SLOT * slot] = positions[i] - laps[n] * width) - stretch * old[n];
      const dy =
        (slots[SLOT * slot + 1] = positions[i + 1] - laps[n + 1] * height) - stretch * old[n + 1];
      const dz =
        d === 3
          ? (slots[SLOT * slot + 2] = positions[i + 2] - laps[n + 2] * depth) - stretch * old[n + 2]
          : 0;
      const moved = dx * dx + dy * dy + dz * dz;
      if (moved <= second) continue;
      second = Math.min(largest, moved);
      largest = Math.max(largest, moved);
    }
    return stretch * (this.cutoff + this.skin) - Math.sqrt(largest) - Math.sqrt(second);
  }

  private build(): void {
    const { cells, loops } = this;
    const reach = this.cutoff + this.skin;
    this.boxAtBuild = undefined;
    cells.sort(reach);
    this.fold();
    loops.beginList(this.particles.box, reach);
    const { first } = cells;
    let length = 0;
    for (let cell = 0; cell + 1 < first.length; cell++) {
      if (first[cell] === first[cell + 1]) continue;
      const rangeCount = cells.halfStencil(cell, loops.ranges);
      const wraps = cells.wraps(cell);
      let candidates = 8; // the loops write a little ahead
      for (let n = 0; n < rangeCount; n++)
        candidates += loops.ranges[2 * n + 1] - loops.ranges[2 * n];
      for (let slot = first[cell]; slot < first[cell + 1]; slot++) {
        if (length + candidates > loops.partners.length) this.makeRoom(length + candidates);
        const start = (loops.rows[3 * slot] = length);
        loops.ranges[0] = slot + 1; // within its own cell, an atom looks only at those after it
        length = loops.collect(slot, rangeCount, length, wraps);
        if (this.excludes) length = this.dropExcluded(slot, start, length);
        loops.rows[3 * slot + 1] = length = loops.endRow?.(length) ?? length;
        loops.rows[3 * slot + 2] = Number(wraps);
      }
    }
    this.boxAtBuild = [...this.particles.box];
  }

  /** Puts each atom into its slot, at its image inside the box. */
  private fold(): void {
    const { laps, placesAtBuild } = this;
    const { box, count, dimension: d, positions } = this.particles;
    const { atoms } = this.cells;
    const { slots } = this.loops;
    for (let k = 0; k < d; k++) {
      const side = box[k];
      for (let slot = 0; slot < count; slot++) {
        const x = positions[d * atoms[slot] + k];
        const inside = wrap(x, side);
        laps[d * slot + k] = Math.round((x - inside) / side);
        slots[SLOT * slot + k] = placesAtBuild[d * slot + k] = x - laps[d * slot + k] * side;
      }
    }
  }

  private dropExcluded(slot: number, start: number, end: number): number {
    const { partners } = this.loops;
    const { atoms } = this.cells;
    let length = start;
    for (let n = start; n < end; n++) {
      if (!this.excludes?.(atoms[slot], atoms[this.loops.slotOf(partners[n])]))
        partners[length++] = partners[n];
    }
    return length;
  }

  private makeRoom(pairs: number): void {
    if (pairs > PAIRS.most)
      throw new SimulationError(
        `Over ${PAIRS.most} pairs are within the cutoff, which would take 2 GB. Use a shorter cutoff, or fewer atoms.`,
      );
    this.loops.reserve(Math.min(PAIRS.most, Math.ceil(1.5 * pairs) + 256));
  }
}
