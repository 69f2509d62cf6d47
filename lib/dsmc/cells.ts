import { volume } from "../core/box.js";
import type { Gas } from "./gas.js";

/** Writes into `cellOf` the cell that each simulator is in, for a grid of `along[k]` cells on axis k. */
export function locate(
  { box, count, positions }: Gas,
  along: readonly number[],
  cellOf: Int32Array,
): void {
  const d = box.length;
  cellOf.fill(0);
  for (let k = 0, stride = 1; k < d; stride *= along[k++]) {
    const perLength = along[k] / box[k];
    const last = along[k] - 1;
    if (last === 0) continue;
    for (let i = 0; i < count; i++) {
      cellOf[i] += stride * Math.min(last, (positions[d * i + k] * perLength) | 0);
    }
  }
}

/** The simulators of cell c are `members[first[c]]` up to before `members[first[c + 1]]`. */
export class Cells {
  readonly first: Int32Array;
  readonly members: Int32Array;
  private readonly cellOf: Int32Array;

  constructor(
    private readonly gas: Gas,
    readonly along: readonly number[],
  ) {
    this.first = new Int32Array(volume(along) + 1);
    this.members = new Int32Array(gas.count);
    this.cellOf = new Int32Array(gas.count);
  }

  /** A counting sort: count each cell, add up to where each ends, and fill them backwards. */
  sort(): void {
    const { first, members, cellOf } = this;
    locate(this.gas, this.along, cellOf);
    first.fill(0);
    for (let i = 0; i < cellOf.length; i++) first[cellOf[i]]++;
    for (let cell = 1; cell < first.length; cell++) first[cell] += first[cell - 1];
    for (let i = cellOf.length - 1; i >= 0; i--) members[--first[cellOf[i]]] = i;
  }
}
