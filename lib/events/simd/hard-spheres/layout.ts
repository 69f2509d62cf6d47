// Where the hard spheres lie in memory, and the box around them.

// A body is named by its address, and fills one cache line, as in bodies.ts.
export const VELOCITY = 24;
export const TIME = 48;
export const RADIUS = 56;

// Its record, a line of its own at `recordOf`, starts with the centre of its shell.
export const PER_MASS = 24;
export const PARTNER = 32;
export const PARTNER_COLLISIONS = 36;
export const COLLISIONS = 40;
export const NEIGHBOURS = 44;
export const CELL = 48;
export const NEXT_IN_CELL = 52;
export const WRAPS = 56;

export const NOBODY: usize = 0;

/** For each axis: the side, its inverse, and the number of cells. Zeros for an axis that the box lacks. */
export const AXES = memory.data(96, 16);

export let count = 0;
export let dimension = 0;
export let capacity = 0;
export let bodies: usize = 0;
let toRecords: usize = 0;
export let folds: usize = 0;
let lists: usize = 0;
export let cells: usize = 0;
export let tree: usize = 0;
export let diameter: f64 = 0;
export let leeway: f64 = 0;

export function setAxis(axis: usize, side: f64, cellCount: i32): void {
  store<f64>(AXES + 32 * axis, side);
  store<f64>(AXES + 32 * axis, side > 0 ? 1 / side : 0, 8);
  store<i32>(AXES + 32 * axis, cellCount, 16);
}

export function setArrays(
  bodiesAt: usize,
  recordsAt: usize,
  foldsAt: usize,
  listsAt: usize,
  cellsAt: usize,
  treeAt: usize,
): void {
  bodies = bodiesAt;
  toRecords = recordsAt - bodiesAt;
  folds = foldsAt;
  lists = listsAt;
  cells = cellsAt;
  tree = treeAt;
}

export function setSizes(
  bodyCount: i32,
  axes: i32,
  listLength: i32,
  largest: f64,
  freedom: f64,
): void {
  count = bodyCount;
  dimension = axes;
  capacity = listLength;
  diameter = largest;
  leeway = freedom;
}

export function recordOf(body: usize): usize {
  return body + toRecords;
}

export function listOf(body: usize): usize {
  return lists + ((body - bodies) >> 4) * capacity;
}

export function shortest(dx: f64, axis: usize): f64 {
  return dx - load<f64>(AXES + 32 * axis) * nearest(dx * load<f64>(AXES + 32 * axis, 8));
}

/** The sum of |v| over the axes. */
export function pace(body: usize): f64 {
  return (
    abs(load<f64>(body, VELOCITY)) +
    abs(load<f64>(body, VELOCITY + 8)) +
    abs(load<f64>(body, VELOCITY + 16))
  );
}
