// The seam with simd/d2q9.ts: it lays out that program's memory, and calls its loop.
import program from "#simd/d2q9";
import { addresses, machines } from "../core/webassembly.js";
import { DENSEST, THINNEST, type Rates } from "./collide.js";
import { lengthOf, type Grid } from "./grid.js";

const newMachine =
  machines<Record<"prepare" | "collide", (...numbers: number[]) => number>>(program);

export interface FastCollision {
  /** For the grid, in the program's own memory. */
  populations: Float64Array;
  /** Returns what does the work of `collide`. */
  prepare(grid: Grid, runs: Int32Array, rates: Rates): () => number;
}

/** Undefined where WebAssembly cannot run. */
export function fastCollision(nx: number, ny: number): FastCollision | undefined {
  // At worst every second site is a run. Pages that are never used cost nothing.
  const at = addresses({ origins: 36, populations: 8 * lengthOf(nx, ny), runs: 4 * (nx + 1) * ny });
  const machine = newMachine(at.end);
  if (!machine) return undefined;
  const [buffer, { prepare, collide }] = [machine.buffer, machine.exports];
  const starts = new Uint32Array(buffer, at.origins, 9);
  return {
    populations: new Float64Array(buffer, at.populations, lengthOf(nx, ny)),
    prepare({ acceleration, origins }, runs, { even, odd }) {
      new Int32Array(buffer, at.runs).set(runs);
      prepare(even, odd, acceleration[0], acceleration[1], THINNEST, DENSEST);
      return () => {
        for (let k = 0; k < 9; k++) starts[k] = at.populations + 8 * origins[k];
        return collide(at.origins, at.runs, runs.length / 2);
      };
    },
  };
}
