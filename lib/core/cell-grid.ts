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
  /** For each of three axes and each place along it, that place and its neighbours. */
  private readonly rows: number[][][];

  constructor(
    private readonly box: Box,
    reach: number,
    private readonly count: number,
  ) {
    this.cells = cellsAlong(box, reach, count);
    this.first = new Int32Array(volume(this.cells));
    this.next = new Int32Array(count);
    // With fewer than three cells a side, the left neighbour is also the right one.
    this.rows = this.cells.map((length) =>
      Array.from({ length }, (_, here) => [
        ...new Set([-1, 0, 1].map((step) => (here + step + length) % length)),
      ]),
    );
  }

  /**
   * Calls `visit` once for every pair within reach, and for some that are further apart. All the
   * calls with the same i come in a row.
   */
  forEachPair(positions: Float64Array, visit: (i: number, j: number) => void): void {
    const { first, next } = this;
    this.sort(positions);
    for (let cell = 0; cell < first.length; cell++) {
      if (first[cell] === END) continue;
      const adjacent = this.cellsAbove(cell);
      for (let i = first[cell]; i !== END; i = next[i]) {
        for (let j = next[i]; j !== END; j = next[j]) visit(i, j);
        for (const other of adjacent) {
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

  /** The adjacent cells with a higher index, so that each pair of cells comes up once. */
  private cellsAbove(cell: number): number[] {
    const [nx, ny] = this.cells;
    const above: number[] = [];
    for (const z of this.rows[2][Math.floor(cell / (nx * ny))]) {
      for (const y of this.rows[1][Math.floor(cell / nx) % ny]) {
        for (const x of this.rows[0][cell % nx]) {
          const other = x + nx * (y + ny * z);
          if (other > cell) above.push(other);
        }
      }
    }
    return above;
  }
}

/**
 * How many cells of at least `reach` fit along each of three axes. In a thin gas they are made
 * wider, so that there are at most `most`: empty cells only cost time and memory.
 */
export function cellsAlong(box: Box, reach: number, most: number): number[] {
  const cells = [0, 1, 2].map((k) =>
    k < box.length ? Math.min(most, Math.max(1, Math.floor(box[k] / reach))) : 1,
  );
  while (volume(cells) > most) {
    const finest = cells.map((n, k) => (n > 1 ? n / box[k] : 0));
    const k = finest.indexOf(Math.max(...finest));
    cells[k] = Math.floor(cells[k] * 0.95);
  }
  return cells;
}
