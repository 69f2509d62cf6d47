import { volume } from "../core/box.js";
import type { Validator } from "../core/validate.js";
import type { Gas } from "./gas.js";
import type { Scales } from "./resolution.js";

/** Writes into `cellOf` the cell that each simulator is in, for a grid of `along[k]` cells on axis k. */
export function locate(
  { box, count, positions }: Gas,
  along: readonly number[],
  cellOf: Int32Array,
): void {
  const d = box.length;
  // An axis that the box lacks has one cell, and looks at the last coordinate that there is.
  const nx = along[0];
  const ny = along[1] ?? 1;
  const nz = along[2] ?? 1;
  const y = Math.min(1, d - 1);
  const z = d - 1;
  // A hair less, so that a simulator on the far wall is in the last cell.
  const perX = (nx / box[0]) * (1 - 1e-15);
  const perY = (ny / box[y]) * (1 - 1e-15);
  const perZ = (nz / box[z]) * (1 - 1e-15);
  for (let i = 0, n = 0; i < count; i++, n += d) {
    const row = d > 1 ? ((positions[n + y] * perY) | 0) + ny * ((positions[n + z] * perZ) | 0) : 0;
    cellOf[i] = ((positions[n] * perX) | 0) + nx * row;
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

/** A third of a mean free path and at most a tenth of the box, but with two simulators or more in each. */
export function usualCells({ box, count }: Gas, { meanFreePath }: Scales): number[] {
  const fine = box.map((side) => Math.max(10, Math.ceil((3 * side) / meanFreePath)));
  const coarsening = Math.max(1, (2 * volume(fine)) / count) ** (1 / box.length);
  return fine.map((n) => Math.max(1, Math.floor(n / coarsening)));
}

export function checkGrid(
  check: Validator,
  name: string,
  counts: readonly number[],
  { box }: Gas,
  most: number,
): number[] {
  check.exactly(name, counts, box.length, "one for each side of the box");
  const copy = Array.from(counts, (n, k) => check.integer(`${name}[${k}]`, n, 1));
  if (volume(copy) > most)
    check.fail(`that is ${volume(copy)} ${name}, and the limit is ${most}. Use fewer.`);
  return copy;
}
