// The three loops in which molecular dynamics spends its time. They work on slots: see SortedCells.
import { minimumImage, type Box } from "../../core/box.js";
import type { PairPotential } from "../potentials/potential.js";
import { MOST_RANGES } from "./sorted-cells.js";

/** A slot fills one cache line: x, y, z and a gap, and then the same for its force. In a plane, z stays 0. */
export const SLOT = 8;

export interface PairLoops {
  readonly slots: Float64Array;
  /** Three numbers for each slot: where its partners start and end, and 1 if it needs the minimum image. */
  readonly rows: Int32Array;
  readonly partners: Int32Array;
  /** The slots that `collect` is to try, as pairs of from and to. */
  readonly ranges: Int32Array;
  /** The slot that an entry of `partners` stands for. */
  slotOf(partner: number): number;
  /** Makes room for so many partners. All the arrays above may then be new ones. */
  reserve(partners: number): void;
  /** Starts a new list, for positions that are now inside the box. */
  beginList(box: Box, reach: number): void;
  /** Adds the slots within reach of `slot` to a list of this `length`, and returns its new length. */
  collect(slot: number, rangeCount: number, length: number, wraps: boolean): number;
  /** May pad the list after the partners of a slot, and returns its length. */
  endRow?(length: number): number;
  /** Adds the forces between all listed pairs, and returns their virial Σrᵢⱼ·fᵢⱼ. */
  addForces(box: Box): number;
  /** U = Σu(rᵢⱼ). The motion does not need it, so it is summed apart from the forces. */
  energy(box: Box): number;
}

/**
 * For any potential. A processor guesses the outcome of each `if`, and pays dearly for a wrong guess. So the
 * list is built without one, and has the pairs within the cutoff before those in the skin. Few cross over.
 */
export class PlainLoops implements PairLoops {
  readonly slots: Float64Array;
  readonly rows: Int32Array;
  readonly ranges: Int32Array = new Int32Array(2 * MOST_RANGES);
  partners: Int32Array = new Int32Array(0);
  /** The sides of the box, and their inverses. */
  private readonly sides: Float64Array = new Float64Array(6);
  private readonly inSkin: Int32Array;
  private reach = 0;

  constructor(
    count: number,
    private readonly potential: PairPotential,
  ) {
    this.slots = new Float64Array(SLOT * count);
    this.inSkin = new Int32Array(count + 1);
    this.rows = new Int32Array(3 * count);
  }

  slotOf(partner: number): number {
    return partner / SLOT;
  }

  reserve(partners: number): void {
    const larger = new Int32Array(partners);
    larger.set(this.partners);
    this.partners = larger;
  }

  beginList(box: Box, reach: number): void {
    this.setBox(box);
    this.reach = reach;
  }

  collect(slot: number, rangeCount: number, length: number, wraps: boolean): number {
    const { slots, partners, ranges, sides, inSkin } = this;
    const x = slots[SLOT * slot];
    const y = slots[SLOT * slot + 1];
    const z = slots[SLOT * slot + 2];
    const cutoff2 = this.potential.cutoff ** 2;
    const reach2 = this.reach ** 2;
    let skinCount = 0;
    for (let range = 0; range < 2 * rangeCount; range += 2) {
      for (let j = SLOT * ranges[range], end = SLOT * ranges[range + 1]; j < end; j += SLOT) {
        let dx = x - slots[j];
        let dy = y - slots[j + 1];
        let dz = z - slots[j + 2];
        if (wraps) {
          dx -= sides[0] * Math.floor(dx * sides[3] + 0.5);
          dy -= sides[1] * Math.floor(dy * sides[4] + 0.5);
          dz -= sides[2] * Math.floor(dz * sides[5] + 0.5);
        }
        const r2 = dx * dx + dy * dy + dz * dz;
        // Write it down in both lists, and move on in the one where it belongs, if any.
        partners[length] = inSkin[skinCount] = j;
        length += +(r2 < cutoff2);
        skinCount += +(r2 < reach2) - +(r2 < cutoff2);
      }
    }
    for (let n = 0; n < skinCount; n++) partners[length++] = inSkin[n];
    return length;
  }

  addForces(box: Box): number {
    const { slots, partners, rows, potential, sides } = this;
    this.setBox(box);
    const width = sides[0];
    const height = sides[1];
    const depth = sides[2];
    const perWidth = sides[3];
    const perHeight = sides[4];
    const perDepth = sides[5];
    const cutoff2 = potential.cutoff ** 2;
    let virial = 0;
    for (let row = 0, i = 0; row < rows.length; row += 3, i += SLOT) {
      const x = slots[i];
      const y = slots[i + 1];
      const z = slots[i + 2];
      const wraps = rows[row + 2] === 1;
      let fx = 0;
      let fy = 0;
      let fz = 0;
      for (let n = rows[row], end = rows[row + 1]; n < end; n++) {
        const j = partners[n];
        let dx = x - slots[j];
        let dy = y - slots[j + 1];
        let dz = z - slots[j + 2];
        if (wraps) {
          // The minimum image, without a division.
          dx -= width * Math.floor(dx * perWidth + 0.5);
          dy -= height * Math.floor(dy * perHeight + 0.5);
          dz -= depth * Math.floor(dz * perDepth + 0.5);
        }
        const r2 = dx * dx + dy * dy + dz * dz;
        if (r2 >= cutoff2) continue;
        const strength = potential.forceOverDistance(r2);
        virial += strength * r2;
        fx += strength * dx;
        fy += strength * dy;
        fz += strength * dz;
        // Newton's third law halves the work.
        slots[j + 4] -= strength * dx;
        slots[j + 5] -= strength * dy;
        slots[j + 6] -= strength * dz;
      }
      slots[i + 4] += fx;
      slots[i + 5] += fy;
      slots[i + 6] += fz;
    }
    return virial;
  }

  energy(box: Box): number {
    const { slots, partners, rows, potential } = this;
    const cutoff2 = potential.cutoff ** 2;
    let sum = 0;
    for (let row = 0, i = 0; row < rows.length; row += 3, i += SLOT) {
      for (let n = rows[row]; n < rows[row + 1]; n++) {
        let r2 = 0;
        for (let k = 0; k < box.length; k++)
          r2 += minimumImage(slots[i + k] - slots[partners[n] + k], box[k]) ** 2;
        if (r2 < cutoff2) sum += potential.energy(r2);
      }
    }
    return sum;
  }

  private setBox(box: Box): void {
    for (let k = 0; k < box.length; k++) {
      this.sides[k] = box[k];
      this.sides[3 + k] = 1 / box[k];
    }
  }
}
