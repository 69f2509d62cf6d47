// The neighbour lists of scheduling/shells.ts. A body needs a new one when it leaves its shell.
import {
  RADIUS,
  NEIGHBOURS,
  CELL,
  NEXT_IN_CELL,
  WRAPS,
  NOBODY,
  AXES,
  dimension,
  capacity,
  bodies,
  folds,
  cells,
  diameter,
  leeway,
  recordOf,
  listOf,
  shortest,
} from "./layout";

/** Whether a list has had no room for a neighbour. */
export let isFull = false;

function addNeighbour(body: usize, other: usize): void {
  const known = load<i32>(recordOf(body), NEIGHBOURS);
  if (known + 2 > capacity) {
    isFull = true;
    return;
  }
  store<usize>(listOf(body) + (known << 2), other);
  store<i32>(recordOf(body), known + 1, NEIGHBOURS);
}

/** Takes a body out of its cell, and off its neighbours' lists. */
export function withdraw(body: usize): void {
  const record = recordOf(body);
  for (
    let list = listOf(body), end = list + (load<i32>(record, NEIGHBOURS) << 2);
    list < end;
    list += 4
  ) {
    const other = load<usize>(list);
    const left = load<i32>(recordOf(other), NEIGHBOURS) - 1;
    let place = listOf(other);
    let found: i32;
    while ((found = i32x4.bitmask(i32x4.eq(v128.load(place), i32x4.splat(i32(body))))) === 0)
      place += 16;
    store<usize>(place + (ctz(found) << 2), load<usize>(listOf(other) + (left << 2)));
    store<i32>(recordOf(other), left, NEIGHBOURS);
  }
  store<i32>(record, 0, NEIGHBOURS);
  let link = load<usize>(record, CELL);
  while (load<usize>(link) !== body) link = recordOf(load<usize>(link)) + NEXT_IN_CELL;
  store<usize>(link, load<usize>(record, NEXT_IN_CELL));
}

/** Folds one coordinate into the box, centres the shell there, and returns the cell along that axis. */
function centre(body: usize, axis: usize): i32 {
  if (i32(axis) >= dimension) return 0;
  const side = load<f64>(AXES + 32 * axis);
  const cellCount = load<i32>(AXES + 32 * axis, 16);
  const taken = side * floor(load<f64>(body + 8 * axis) / side);
  const x = load<f64>(body + 8 * axis) - taken;
  const fold = folds + 8 * (dimension * ((body - bodies) >> 6) + axis);
  if (taken !== 0) store<f64>(fold, load<f64>(fold) + taken);
  store<f64>(body + 8 * axis, x);
  store<f64>(recordOf(body) + 8 * axis, x);
  const reach = diameter + 2 * leeway;
  if (x < reach || x > side - reach) store<i32>(recordOf(body), 1, WRAPS);
  return max(0, min(cellCount - 1, i32((x * cellCount) / side)));
}

function around(place: i32, cellCount: i32): i32 {
  return place + select(cellCount, select(-cellCount, 0, place >= cellCount), place < 0);
}

/** Gives a body that is up to date a shell around where it is, and introduces it to its neighbours. */
export function enclose(body: usize): void {
  const record = recordOf(body);
  store<i32>(record, 0, WRAPS);
  const cx = centre(body, 0);
  const cy = centre(body, 1);
  const cz = centre(body, 2);
  const nx = load<i32>(AXES, 16);
  const ny = load<i32>(AXES, 48);
  const nz = load<i32>(AXES, 80);
  const reach = load<f64>(body, RADIUS) + 2 * leeway * (1 + 1e-9);
  for (let z = cz - i32(nz > 1); z <= cz + i32(nz > 1); z++) {
    for (let y = cy - i32(ny > 1); y <= cy + i32(ny > 1); y++) {
      const row = cells + ((nx * (around(y, ny) + ny * around(z, nz))) << 2);
      for (let x = cx - i32(nx > 1); x <= cx + i32(nx > 1); x++) {
        for (
          let other = load<usize>(row + (around(x, nx) << 2));
          other !== NOBODY;
          other = load<usize>(recordOf(other), NEXT_IN_CELL)
        ) {
          const dx = shortest(load<f64>(record) - load<f64>(recordOf(other)), 0);
          const dy = shortest(load<f64>(record, 8) - load<f64>(recordOf(other), 8), 1);
          const dz = shortest(load<f64>(record, 16) - load<f64>(recordOf(other), 16), 2);
          const touching = reach + load<f64>(other, RADIUS);
          if (dx * dx + dy * dy + dz * dz > touching * touching) continue;
          addNeighbour(body, other);
          addNeighbour(other, body);
        }
      }
    }
  }
  const cell = cells + ((cx + nx * (cy + ny * cz)) << 2);
  store<usize>(record, cell, CELL);
  store<usize>(record, load<usize>(cell), NEXT_IN_CELL);
  store<usize>(cell, body);
}
