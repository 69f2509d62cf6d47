// The seam with simd/dsmc.ts: it lays out that program's memory, and calls its loops.
import program from "#simd/dsmc";
import { volume } from "../core/box.js";
import type { Random } from "../core/random.js";
import { addresses, machines } from "../core/webassembly.js";
import { MOST_TRIES, tooMany, type Collisions, type CollisionSettings } from "./collider.js";
import type { PowerLaw } from "./cross-sections.js";
import type { Gas } from "./gas.js";
import type { Wall } from "./walls.js";

const newMachine =
  machines<Record<"setAxis" | "setArrays" | "fly" | "collide", (...numbers: number[]) => number>>(
    program,
  );

export interface FastLoops {
  /** A copy, in the program's own memory. */
  gas: Gas;
  /** Moves all simulators but those that meet a wall, and returns those. */
  fly: (dt: number) => Int32Array;
  collider: Collisions;
}

/** Undefined where WebAssembly cannot run, or would need over 4 GB. */
export function fastLoops(
  start: Gas,
  walls: readonly (Wall | undefined)[],
  { cells, exposure, ceiling }: CollisionSettings,
  { factor, power }: PowerLaw,
  random: Random,
): FastLoops | undefined {
  const { box, count } = start;
  const cellCount = volume(cells);
  const at = addresses({
    positions: start.positions.byteLength,
    velocities: start.velocities.byteLength,
    cellOf: 4 * count,
    members: 4 * count,
    first: 4 * (cellCount + 1),
    ceilings: 16 * cellCount,
  });
  const machine = newMachine(at.end);
  if (!machine) return undefined;
  const { buffer, exports: code } = machine;
  const [positions, velocities] = (["positions", "velocities"] as const).map((name) => {
    const copy = new Float64Array(buffer, at[name], start[name].length);
    copy.set(start[name]);
    return copy;
  });
  new Float64Array(buffer, at.ceilings, 2 * cellCount).fill(ceiling);
  for (const k of [0, 1, 2])
    code.setAxis(k, box[k] ?? 1, cells[k] ?? 1, Number(!walls[2 * k]), random.integer(0, 2 ** 50));
  code.setArrays(
    count,
    box.length,
    at.positions,
    at.velocities,
    at.cellOf,
    at.members,
    at.first,
    at.ceilings,
  );
  return {
    gas: { ...start, positions, velocities },
    fly: (dt) => new Int32Array(buffer, at.cellOf, code.fly(dt)),
    collider: {
      collisions: 0,
      collide(): void {
        const outcome = code.collide(cellCount, exposure, factor, power, MOST_TRIES);
        if (!(outcome >= 0)) throw tooMany(-outcome);
        this.collisions += outcome;
      },
    },
  };
}
