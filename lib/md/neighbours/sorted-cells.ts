import { volume, wrap } from "../../core/box.js";
import { cellsAlong } from "../../core/cell-grid.js";
import type { Particles } from "../../core/state.js";

/** Two for each row of a half stencil of 5 × 5 × 5 cells. */
export const MOST_RANGES = 26;

/**
 * The atoms, renumbered cell by cell. We call a new number a slot. Neighbours in space are then neighbours
 * in memory, and a row of cells is one range of slots. Cells half the reach wide, with a stencil of 5ᵈ,
 * hold fewer distant atoms than whole ones with 3ᵈ.
 */
export class SortedCells {
  /** The atom in each slot. */
  readonly atoms: Int32Array;
  /** Cell c has the slots from `first[c]` to before `first[c + 1]`. */
  first: Int32Array = new Int32Array(0);
  private readonly cellOf: Int32Array;
  private cells = [1, 1, 1];
  /** How many cells the stencil reaches along each axis. */
  private spans = [0, 0, 0];

  constructor(private readonly particles: Particles) {
    this.atoms = new Int32Array(particles.count);
    this.cellOf = new Int32Array(particles.count);
  }

  sort(reach: number): void {
    const { atoms, cellOf } = this;
    const { box, count, dimension, positions } = this.particles;
    const finest = cellsAlong(box, reach / 2, count);
    // A stencil that would meet itself round the box is replaced by a single cell.
    this.spans = finest.map((n, k) => {
      const span = n > 1 ? Math.min(2, Math.ceil((reach * n) / box[k])) : 0;
      return n > 2 * span ? span : 0;
    });
    const cells = (this.cells = finest.map((n, k) => (this.spans[k] > 0 ? n : 1)));
    cellOf.fill(0);
    for (let k = 0, stride = 1; k < dimension; stride *= cells[k++]) {
      const [side, n] = [box[k], cells[k]];
      for (let i = 0; n > 1 && i < count; i++)
        cellOf[i] +=
          stride * Math.min(n - 1, ((wrap(positions[dimension * i + k], side) * n) / side) | 0);
    }
    // A counting sort: count each cell, add up to where each ends, and fill them backwards.
    if (this.first.length !== volume(cells) + 1) this.first = new Int32Array(volume(cells) + 1);
    const first = this.first.fill(0);
    for (let i = 0; i < count; i++) first[cellOf[i]]++;
    for (let cell = 1; cell < first.length; cell++) first[cell] += first[cell - 1];
    for (let i = count - 1; i >= 0; i--) atoms[--first[cellOf[i]]] = i;
  }

  /**
   * Writes the slots of a cell's half stencil as pairs of from and to, and returns how many pairs.
   * The first range starts with the cell itself.
   */
  halfStencil(cell: number, ranges: Int32Array): number {
    const { first, cells, spans } = this;
    const nx = cells[0];
    const ny = cells[1];
    const x = cell % nx;
    const y = ((cell / nx) | 0) % ny;
    const z = (cell / (nx * ny)) | 0;
    const right = x + spans[0] + 1;
    let n = 0;
    for (let dz = 0; dz <= spans[2]; dz++) {
      const layer = z + dz < cells[2] ? z + dz : z + dz - cells[2];
      for (let dy = dz > 0 ? -spans[1] : 0; dy <= spans[1]; dy++) {
        const row =
          nx * (ny * layer + (y + dy < 0 ? y + dy + ny : y + dy < ny ? y + dy : y + dy - ny));
        const left = dy === 0 && dz === 0 ? x : x - spans[0];
        ranges[n++] = first[row + Math.max(0, left)];
        ranges[n++] = first[row + Math.min(nx, right)];
        if (left >= 0 && right <= nx) continue;
        ranges[n++] = first[left < 0 ? row + nx + left : row];
        ranges[n++] = first[left < 0 ? row + nx : row + right - nx];
      }
    }
    return n / 2;
  }

  /** Whether a cell's half stencil reaches across a side of the box. */
  wraps(cell: number): boolean {
    const { cells, spans } = this;
    for (let k = 0; k < this.particles.dimension; cell = (cell / cells[k++]) | 0) {
      const place = cell % cells[k];
      if (spans[k] === 0 || place + spans[k] >= cells[k] || (k < 2 && place < spans[k]))
        return true;
    }
    return false;
  }
}
