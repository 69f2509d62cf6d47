// The free flight of mover.ts and the collisions of collider.ts, for σg = a g^b.
// This is AssemblyScript. Every `usize` is an address in the memory that fast-loops.ts lays out.

/** For each axis: the side, cells for each length, the number of cells, and 1 if it is periodic. */
const AXES = memory.data(96, 16);

/** The state of xoshiro256+, by Blackman and Vigna. Its highest bits are its best. */
const RANDOM = memory.data(32, 16);

/** Tries are listed before they are made, so that memory can fetch many simulators at once. */
const MOST_LISTED = 256;
const LISTED = memory.data(16 * MOST_LISTED, 16);

let count: usize = 0;
let dimension: usize = 0;
let positions: usize = 0;
let velocities: usize = 0;
/** The cell of each simulator; during the flight, the list of those that meet a wall. */
let cellOf: usize = 0;
let members: usize = 0;
let first: usize = 0;
let ceilings: usize = 0;

export function setAxis(axis: usize, side: f64, cells: i32, isPeriodic: bool, seed: f64): void {
  store<f64>(AXES + 32 * axis, side);
  store<f64>(AXES + 32 * axis, (cells / side) * (1 - 1e-15), 8); // so that the far wall is in the last cell
  store<i32>(AXES + 32 * axis, cells, 16);
  store<i32>(AXES + 32 * axis, isPeriodic, 20);
  store<u64>(RANDOM + 8 * axis, u64(seed) * ((u64(0x9e3779b9) << 32) | 0x7f4a7c15) + 1);
  for (let n = 0; axis === 2 && n < 16; n++) bits();
}

export function setArrays(
  simulators: usize,
  axes: usize,
  x: usize,
  v: usize,
  cellOfAt: usize,
  membersAt: usize,
  firstAt: usize,
  ceilingsAt: usize,
): void {
  count = simulators;
  dimension = axes;
  positions = x;
  velocities = v;
  cellOf = cellOfAt;
  members = membersAt;
  first = firstAt;
  ceilings = ceilingsAt;
}

function bits(): u64 {
  const a = load<u64>(RANDOM);
  const b = load<u64>(RANDOM, 8);
  const c = load<u64>(RANDOM, 16) ^ a;
  const d = load<u64>(RANDOM, 24);
  store<u64>(RANDOM, a ^ d ^ b);
  store<u64>(RANDOM, b ^ c, 8);
  store<u64>(RANDOM, c ^ (b << 17), 16);
  store<u64>(RANDOM, rotl<u64>(d ^ b, 45), 24);
  return a + d;
}

function uniform(): f64 {
  return reinterpret<f64>((inline.always(bits()) >> 12) | 0x3ff0000000000000) - 1;
}

function isInside(x: f64, axis: usize): bool {
  return x >= 0 && x < load<f64>(AXES + 32 * axis);
}

/** Moves a simulator that leaves the box, unless it meets a wall. */
function wrapAround(x: usize, v: usize, dt: f64): bool {
  for (let k: usize = 0; k < dimension; k++) {
    if (
      !load<i32>(AXES + 32 * k, 20) &&
      !isInside(load<f64>(x + 8 * k) + dt * load<f64>(v + 8 * k), k)
    )
      return false;
  }
  for (let k: usize = 0; k < dimension; k++) {
    const side = load<f64>(AXES + 32 * k);
    const next = load<f64>(x + 8 * k) + dt * load<f64>(v + 8 * k);
    const inside = next - side * floor(next / side);
    store<f64>(x + 8 * k, isInside(inside, k) ? inside : 0);
  }
  return true;
}

function flyIn(axes: usize, dt: f64): i32 {
  const last = count;
  let stopped = 0;
  for (let i: usize = 0, x = positions, v = velocities; i < last; i++, x += 8 * axes, v += 24) {
    const a = load<f64>(x) + dt * load<f64>(v);
    const b = axes > 1 ? load<f64>(x, 8) + dt * load<f64>(v, 8) : 0;
    const c = axes > 2 ? load<f64>(x, 16) + dt * load<f64>(v, 16) : 0;
    if (
      inline.always(isInside(a, 0)) &&
      (axes < 2 || inline.always(isInside(b, 1))) &&
      (axes < 3 || inline.always(isInside(c, 2)))
    ) {
      store<f64>(x, a);
      if (axes > 1) store<f64>(x, b, 8);
      if (axes > 2) store<f64>(x, c, 16);
    } else if (!wrapAround(x, v, dt)) store<usize>(cellOf + 4 * stopped++, i);
  }
  return stopped;
}

/** Moves all simulators but those that meet a wall, and returns how many of them it has listed. */
export function fly(dt: f64): i32 {
  if (dimension === 1) return inline.always(flyIn(1, dt));
  return dimension === 2 ? inline.always(flyIn(2, dt)) : inline.always(flyIn(3, dt));
}

/** Adding 2⁵² leaves a whole number in the lowest bits, which is faster than a conversion. */
function wholePart(x: f64): u32 {
  return u32(reinterpret<u64>(floor(x) + 4503599627370496.0));
}

function locateIn(axes: usize): void {
  const counts = first;
  for (let to = cellOf, end = to + 4 * count, x = positions; to < end; to += 4, x += 8 * axes) {
    let cell: u32 = axes > 2 ? inline.always(wholePart(load<f64>(x, 16) * load<f64>(AXES, 72))) : 0;
    if (axes > 1)
      cell =
        cell * load<u32>(AXES, 48) +
        inline.always(wholePart(load<f64>(x, 8) * load<f64>(AXES, 40)));
    cell =
      4 *
      (cell * load<u32>(AXES, 16) + inline.always(wholePart(load<f64>(x) * load<f64>(AXES, 8))));
    store<u32>(to, cell);
    store<u32>(counts + cell, load<u32>(counts + cell) + 4);
  }
}

/** A counting sort, in bytes. A member is the address of its velocity. */
function sort(cells: usize): void {
  const starts = first;
  const sorted = members;
  memory.fill(starts, 0, 4 * (cells + 1));
  if (dimension === 1) inline.always(locateIn(1));
  else if (dimension === 2) inline.always(locateIn(2));
  else inline.always(locateIn(3));
  for (let at = starts, end = starts + 4 * cells, sum: u32 = 0; at <= end; at += 4)
    store<u32>(at, (sum += load<u32>(at)));
  for (let from = cellOf, end = from + 4 * count, v = velocities; from < end; from += 4, v += 24) {
    const start = starts + load<u32>(from);
    const place = load<u32>(start) - 4;
    store<u32>(start, place);
    store<usize>(sorted + place, v);
  }
}

function relativeSpeed(i: usize, j: usize): f64 {
  const x = load<f64>(i) - load<f64>(j);
  const y = load<f64>(i, 8) - load<f64>(j, 8);
  const z = load<f64>(i, 16) - load<f64>(j, 16);
  return sqrt(x * x + y * y + z * z);
}

function share(i: usize, j: usize, relative: f64): void {
  const change = 0.5 * (relative - load<f64>(i) + load<f64>(j));
  store<f64>(i, load<f64>(i) + change);
  store<f64>(j, load<f64>(j) - change);
}

/** Marsaglia's way to a uniform direction, from a point in the unit disk, needs no sine. */
function scatter(i: usize, j: usize, speed: f64): void {
  let x: f64, y: f64, square: f64;
  do {
    x = 2 * inline.always(uniform()) - 1;
    y = 2 * inline.always(uniform()) - 1;
    square = x * x + y * y;
  } while (square >= 1);
  const across = 2 * speed * sqrt(1 - square);
  inline.always(share(i, j, across * x));
  inline.always(share(i + 8, j + 8, across * y));
  inline.always(share(i + 16, j + 16, speed * (1 - 2 * square)));
}

/** Each listed try is two simulators, and the address of their cell's (σg)_max and of its next value. */
function attempt(end: usize, factor: f64, power: f64): i32 {
  let collisions = 0;
  for (let at = LISTED; at < end; at += 16)
    store<u32>(at, load<u32>(load<usize>(at)) + load<u32>(load<usize>(at, 4)), 12);
  for (let at = LISTED; at < end; at += 16) {
    const i = load<usize>(at);
    const j = load<usize>(at, 4);
    const ceiling = load<usize>(at, 8);
    const speed = inline.always(relativeSpeed(i, j));
    const swept = factor * (power === 1 ? speed : Math.pow(speed, power));
    if (!(inline.always(uniform()) * load<f64>(ceiling) < swept)) continue;
    if (swept > load<f64>(ceiling, 8)) store<f64>(ceiling, swept, 8);
    inline.always(scatter(i, j, speed));
    collisions++;
  }
  return collisions;
}

/** Returns the number of collisions; or, if a cell would need over `mostTries` for each simulator, minus that many. */
export function collide(cells: usize, exposure: f64, factor: f64, power: f64, mostTries: f64): f64 {
  sort(cells);
  let collisions: f64 = 0;
  let end = LISTED;
  for (
    let at = first, last = at + 4 * cells, ceiling = ceilings;
    at < last;
    at += 4, ceiling += 16
  ) {
    const start = members + load<usize>(at);
    const size: u64 = (load<u32>(at, 4) - load<u32>(at)) >> 2;
    const n = f64(i32(size));
    store<f64>(ceiling, load<f64>(ceiling, 8));
    // Rounding at random keeps the mean, also when it is far below 1.
    const tries = 0.5 * n * (n - 1) * load<f64>(ceiling, 8) * exposure + inline.always(uniform());
    if (!(tries <= mostTries * n + 1)) return -tries / n;
    for (let left = inline.always(wholePart(tries)); left > 0; left--) {
      const random = inline.always(bits());
      const a = u32(((random >> 32) * size) >> 32);
      const b = u32(((random & 0xffffffff) * (size - 1)) >> 32);
      store<usize>(end, load<usize>(start + 4 * a));
      store<usize>(end, load<usize>(start + 4 * (b + u32(b >= a))), 4);
      store<usize>(end, ceiling, 8);
      if ((end += 16) < LISTED + 16 * MOST_LISTED) continue;
      collisions += attempt(end, factor, power);
      end = LISTED;
    }
  }
  return collisions + attempt(end, factor, power);
}
