// The seam with simd/lennard-jones.ts: it lays out that program's memory, and calls its loops.
import program from "#simd/lennard-jones";
import type { Box } from "../../core/box.js";
import { SimulationError } from "../../core/errors.js";
import { addresses, machines, type Machine } from "../../core/webassembly.js";
import type { LennardJones } from "../potentials/lennard-jones.js";
import { SLOT, type PairLoops } from "./pair-loops.js";
import { MOST_RANGES } from "./sorted-cells.js";

type Program = Record<
  "collect" | "setPotential" | "setSide" | "sumPairs",
  (...numbers: number[]) => number
>;
type Layout = Record<"ranges" | "slots" | "rows" | "folded" | "partners" | "pitch", number>;

const newMachine = machines<Program>(program);

/** The partners come last, since they grow. */
function layoutFor(count: number): Layout {
  const pitch = 4 * (count + 4); // four lanes may read past the last slot
  const at = addresses({
    ranges: 8 * MOST_RANGES,
    slots: 8 * SLOT * (count + 1),
    rows: 12 * count,
    folded: 3 * pitch,
  });
  return { ...at, partners: at.end, pitch };
}

export class LennardJonesLoops implements PairLoops {
  slots!: Float64Array;
  rows!: Int32Array;
  ranges!: Int32Array;
  partners!: Int32Array;
  private readonly at: Layout;
  /** For `collect`, in units of the reach: the three sides, and the reach squared. */
  private readonly scaled: Float64Array = new Float64Array(4);

  /** With room for so many `partners` at first. Undefined where WebAssembly cannot run. */
  static for(
    count: number,
    potential: LennardJones,
    partners: number,
  ): LennardJonesLoops | undefined {
    const machine = newMachine(layoutFor(count).partners + 4 * partners);
    return machine && new LennardJonesLoops(machine, count, potential);
  }

  private constructor(
    private machine: Machine<Program>,
    private readonly count: number,
    { epsilon, sigma, cutoff, energyAtCutoff, forceAtCutoff }: LennardJones,
  ) {
    this.at = layoutFor(count);
    this.lookAtMemory();
    machine.exports.setPotential(epsilon, sigma, cutoff, energyAtCutoff, forceAtCutoff);
  }

  slotOf(partner: number): number {
    return (partner - this.at.slots) / (8 * SLOT);
  }

  reserve(partners: number): void {
    const larger = newMachine(this.at.partners + 4 * partners);
    if (!larger)
      throw new SimulationError(
        `There is no memory for a list of ${partners} pairs. Use fewer atoms, or a shorter cutoff.`,
      );
    new Uint8Array(larger.buffer).set(new Uint8Array(this.machine.buffer));
    this.machine = larger;
    this.lookAtMemory();
  }

  /** Single precision only chooses whom to list. The margin covers its rounding, so no pair is lost. */
  beginList(box: Box, reach: number): void {
    const { at, count, slots, scaled } = this;
    for (let k = 0; k < box.length; k++) {
      const folded = new Float32Array(slots.buffer, at.folded + k * at.pitch, count);
      for (let slot = 0; slot < count; slot++) folded[slot] = slots[SLOT * slot + k] / reach;
      scaled[k] = box[k] / reach;
    }
    scaled[3] = (1 + (1e-6 * Math.max(...box)) / reach) ** 2;
  }

  collect(slot: number, rangeCount: number, length: number): number {
    const { at, scaled } = this;
    const list = at.partners + 4 * length;
    const end = this.machine.exports.collect(
      slot,
      at.slots,
      at.folded,
      at.pitch,
      at.ranges,
      rangeCount,
      list,
      scaled[0],
      scaled[1],
      scaled[2],
      scaled[3],
    );
    return ((end >>> 0) - at.partners) >>> 2;
  }

  /** The loops take two partners at a time, so an odd number is made up with a spare slot. */
  endRow(length: number): number {
    this.partners[length] = this.at.slots + 8 * SLOT * this.count;
    return length + (length & 1);
  }

  addForces(box: Box): number {
    return this.sum(box, false);
  }

  energy(box: Box): number {
    return this.sum(box, true);
  }

  private sum(box: Box, wantsEnergy: boolean): number {
    const { setSide, sumPairs } = this.machine.exports;
    for (let k = 0; k < box.length; k++) setSide(k, box[k]);
    return sumPairs(this.count, this.at.slots, this.at.rows, this.at.partners, Number(wantsEnergy));
  }

  private lookAtMemory(): void {
    const { at, count } = this;
    const { buffer } = this.machine;
    this.ranges = new Int32Array(buffer, at.ranges, 2 * MOST_RANGES);
    this.slots = new Float64Array(buffer, at.slots, SLOT * count);
    this.rows = new Int32Array(buffer, at.rows, 3 * count);
    this.partners = new Int32Array(buffer, at.partners);
  }
}
