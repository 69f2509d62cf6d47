import { volume, wrap, type Box } from "./box.js";

const END = -1;

/**
 * Linked cells. The box is cut into cells at least `reach` wide, so two particles within that
 * distance share a cell or sit in adjacent ones, and finding all such pairs costs O(N).
 * `first[c]` is one particle of cell c, and `next[i]` the one after particle i in the same cell.
 */
export class CellGrid {
  private readonly cells: number[];
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** For each cell, the adjacent cells with a higher index: each pair of cells appears once. */
  private readonly adjacent: number[][];

  constructor(
    private readonly box: Box,
    reach: number,
    private readonly count: number,
  ) {
    this.cells = box.map((side) => Math.min(count, Math.max(1, Math.floor(side / reach))));
    // In a thin gas, more cells than particles would only cost time.
    while (volume(this.cells) > count) {
      const longest = this.cells.indexOf(Math.max(...this.cells));
      this.cells[longest] = Math.floor(this.cells[longest] * 0.8);
    }
    this.first = new Int32Array(volume(this.cells));
    this.next = new Int32Array(count);
    this.adjacent = Array.from(this.first, (_, cell) => this.cellsAround(cell));
  }

  /** Calls `visit` once for every pair within reach, and for some that are further apart. */
  forEachPair(positions: Float64Array, visit: (i: number, j: number) => void): void {
    const { first, next, adjacent } = this;
    this.sort(positions);
    for (let cell = 0; cell < first.length; cell++) {
      for (let i = first[cell]; i !== END; i = next[i]) {
        for (let j = next[i]; j !== END; j = next[j]) visit(i, j);
        for (const other of adjacent[cell]) {
          for (let j = first[other]; j !== END; j = next[j]) visit(i, j);
        }
      }
    }
  }

  private sort(positions: Float64Array): void {
    const { box, cells, first, next } = this;
    first.fill(END);
    for (let i = this.count - 1; i >= 0; i--) {
      let cell = 0;
      for (let k = box.length - 1; k >= 0; k--) {
        const fraction = wrap(positions[box.length * i + k], box[k]) / box[k];
        cell = cell * cells[k] + Math.min(Math.floor(fraction * cells[k]), cells[k] - 1);
      }
      next[i] = first[cell];
      first[cell] = i;
    }
  }

  private cellsAround(cell: number): number[] {
    let around = [0];
    let stride = 1;
    for (const length of this.cells) {
      const here = Math.floor(cell / stride) % length;
      // With fewer than three cells a side, the left neighbour is also the right one.
      const row = new Set([-1, 0, 1].map((step) => ((here + step + length) % length) * stride));
      around = around.flatMap((index) => [...row].map((offset) => index + offset));
      stride *= length;
    }
    return around.filter((other) => other > cell);
  }
}
