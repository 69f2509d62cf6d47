// The event loop of lib/events for its commonest case: smooth, elastic bodies in a periodic box. It is
// Lubachevsky's scheme with the neighbour lists of shells.ts, and with a tournament in place of the heap.
// This is AssemblyScript. Every `usize` is an address in the memory that lib/events/fast-engine.ts lays out.

// A body is named by its address, and fills one cache line, as in bodies.ts.
const VELOCITY = 24;
const TIME = 48;
const RADIUS = 56;

// Its record, a line of its own at `recordOf`, starts with the centre of its shell.
const PER_MASS = 24;
const PARTNER = 32;
const PARTNER_COLLISIONS = 36;
const COLLISIONS = 40;
const NEIGHBOURS = 44;
const CELL = 48;
const NEXT_IN_CELL = 52;
const WRAPS = 56;

const NOBODY: usize = 0;

// What `advance` returns.
const GOING = 0;
const AT_GOAL = 1;
const LIST_FULL = 2;
const JAMMED = 3;

const LONGEST_PATH: f64 = 100;
const MOST_INSTANT_COLLISIONS = 2_000_000;

/** For each axis: the side, its inverse, and the number of cells. Zeros for an axis that the box lacks. */
const AXES = memory.data(96, 16);

export let present: f64 = 0;
export let goal: f64 = 0;
/** Totals since they were last set to zero. `rewound` is how far the clock has been put back. */
export let rewound: f64 = 0;
export let duration: f64 = 0;
export let virial: f64 = 0;
export let events = 0;
export let collisions = 0;
export let predictions = 0;
/** The latest collision. */
export let first = 0;
export let second = 0;
export let approach: f64 = 0;

let count = 0;
let dimension = 0;
let capacity = 0;
let bodies: usize = 0;
let toRecords: usize = 0;
let folds: usize = 0;
let lists: usize = 0;
let cells: usize = 0;
let tree: usize = 0;
let diameter: f64 = 0;
let leeway: f64 = 0;
let spacing: f64 = 0;
let sinceRewind = 0;
let instantCollisions = 0;
let lastCollisionAt: f64 = 0;
let isFull = false;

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

/** The records must have their inverse masses. Returns false if the lists are too short. */
export function begin(
  bodyCount: i32,
  axes: i32,
  listLength: i32,
  largest: f64,
  freedom: f64,
  meanSpacing: f64,
): bool {
  count = bodyCount;
  dimension = axes;
  capacity = listLength;
  diameter = largest;
  leeway = freedom;
  spacing = meanSpacing;
  for (let i = 0; i < count; i++) enclose(bodies + (i << 6));
  for (let i = 0; i < count; i++) plan(bodies + (i << 6));
  return !isFull;
}

function recordOf(body: usize): usize {
  return body + toRecords;
}

function listOf(body: usize): usize {
  return lists + ((body - bodies) >> 4) * capacity;
}

function shortest(dx: f64, axis: usize): f64 {
  return dx - load<f64>(AXES + 32 * axis) * nearest(dx * load<f64>(AXES + 32 * axis, 8));
}

function shortestPair(dx: v128, axis: usize): v128 {
  const laps = f64x2.nearest(f64x2.mul(dx, v128.load64_splat(AXES + 32 * axis, 8)));
  return f64x2.sub(dx, f64x2.mul(laps, v128.load64_splat(AXES + 32 * axis)));
}

/** The sum of |v| over the axes. */
function pace(body: usize): f64 {
  return (
    abs(load<f64>(body, VELOCITY)) +
    abs(load<f64>(body, VELOCITY + 8)) +
    abs(load<f64>(body, VELOCITY + 16))
  );
}

function bringUpToDate(body: usize): void {
  const lag = present - load<f64>(body, TIME);
  v128.store(
    body,
    f64x2.add(v128.load(body), f64x2.mul(f64x2.splat(lag), v128.load(body, VELOCITY))),
  );
  store<f64>(body, load<f64>(body, 16) + lag * load<f64>(body, VELOCITY + 16), 16);
  store<f64>(body, present, TIME);
}

// The tournament. Node n has the earlier of its children 2n and 2n + 1, as a time and a body, and the bodies are
// the leaves from `count` on. Positive times compare as their bits do, which needs no jump that could be guessed wrongly.

function schedule(body: usize, time: f64): void {
  const root = tree;
  let earliest = reinterpret<i64>(time);
  let winner = body;
  for (let node: usize = (count << 4) + ((body - bodies) >> 2); ; node = (node >> 5) << 4) {
    store<i64>(root + node, earliest);
    store<usize>(root + node, winner, 8);
    if (node === 16) return;
    const rival = load<i64>(root + (node ^ 16));
    winner = select<usize>(load<usize>(root + (node ^ 16), 8), winner, rival < earliest);
    earliest = select<i64>(rival, earliest, rival < earliest);
  }
}

export function nextTime(): f64 {
  return load<f64>(tree, 16);
}

/** A large clock has no digits left for a short flight. */
function rewind(): void {
  const by = present;
  for (let i = 0; i < count; i++)
    store<f64>(bodies + (i << 6), load<f64>(bodies + (i << 6), TIME) - by, TIME);
  for (let node = 1; node < 2 * count; node++)
    store<f64>(tree + (node << 4), load<f64>(tree + (node << 4)) - by);
  rewound += by;
  goal -= by;
  lastCollisionAt -= by;
  present = 0;
  sinceRewind = 0;
}

function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(ax, bx), f64x2.mul(ay, by)), f64x2.mul(az, bz));
}

/** The same field of two bodies. */
function fieldOf(a: usize, b: usize, offset: usize): v128 {
  return v128.load64_lane(b + offset, v128.load64_zero(a + offset), 1);
}

/** When a body, which must be up to date, reaches its shell. */
function timeToLeave(body: usize): f64 {
  const record = recordOf(body);
  const x = load<f64>(body) - load<f64>(record);
  const y = load<f64>(body, 8) - load<f64>(record, 8);
  const z = load<f64>(body, 16) - load<f64>(record, 16);
  const vx = load<f64>(body, VELOCITY);
  const vy = load<f64>(body, VELOCITY + 8);
  const vz = load<f64>(body, VELOCITY + 16);
  const b = x * vx + y * vy + z * vz;
  const v2 = vx * vx + vy * vy + vz * vz;
  const room = abs(leeway * leeway - (x * x + y * y + z * z)); // it is never outside but for rounding
  return v2 > 0 ? abs(sqrt(b * b + v2 * room) - b) / v2 : Infinity;
}

/** Finds the next event of a body that is up to date, trying its neighbours two at a time. */
function plan(body: usize): void {
  const record = recordOf(body);
  const wraps = load<i32>(record, WRAPS);
  const neighbours = load<i32>(record, NEIGHBOURS);
  const end = listOf(body) + (neighbours << 2);
  store<usize>(end, body); // makes up an odd number; nothing approaches itself
  predictions += neighbours;
  // An approach this slow is rounding: a collision could not reverse it.
  const noise = f64x2.splat(-2e-14 * diameter * pace(body));
  const zero = f64x2.splat(0);
  let soonest = f64x2.splat(inline.always(timeToLeave(body)));
  let partners = zero;
  for (let list = listOf(body); list < end; list += 8) {
    const a = load<usize>(list);
    const b = load<usize>(list, 4);
    const lag = f64x2.sub(v128.load64_splat(body, TIME), inline.always(fieldOf(a, b, TIME)));
    const wx = inline.always(fieldOf(a, b, VELOCITY));
    const wy = inline.always(fieldOf(a, b, VELOCITY + 8));
    const wz = inline.always(fieldOf(a, b, VELOCITY + 16));
    let x = f64x2.sub(
      f64x2.sub(v128.load64_splat(body), inline.always(fieldOf(a, b, 0))),
      f64x2.mul(wx, lag),
    );
    let y = f64x2.sub(
      f64x2.sub(v128.load64_splat(body, 8), inline.always(fieldOf(a, b, 8))),
      f64x2.mul(wy, lag),
    );
    let z = f64x2.sub(
      f64x2.sub(v128.load64_splat(body, 16), inline.always(fieldOf(a, b, 16))),
      f64x2.mul(wz, lag),
    );
    if (wraps) {
      x = inline.always(shortestPair(x, 0));
      y = inline.always(shortestPair(y, 1));
      z = inline.always(shortestPair(z, 2));
    }
    const vx = f64x2.sub(v128.load64_splat(body, VELOCITY), wx);
    const vy = f64x2.sub(v128.load64_splat(body, VELOCITY + 8), wy);
    const vz = f64x2.sub(v128.load64_splat(body, VELOCITY + 16), wz);
    const contact = f64x2.add(
      v128.load64_splat(body, RADIUS),
      inline.always(fieldOf(a, b, RADIUS)),
    );
    const closing = inline.always(dot(x, y, z, vx, vy, vz));
    const gap = f64x2.pmax(
      zero,
      f64x2.sub(inline.always(dot(x, y, z, x, y, z)), f64x2.mul(contact, contact)),
    );
    const discriminant = f64x2.sub(
      f64x2.mul(closing, closing),
      f64x2.mul(inline.always(dot(vx, vy, vz, vx, vy, vz)), gap),
    );
    // A miss has the time NaN, which is earlier than nothing.
    const time = f64x2.div(gap, f64x2.sub(f64x2.sqrt(discriminant), closing));
    const isSooner = v128.and(f64x2.lt(time, soonest), f64x2.lt(closing, noise));
    soonest = v128.bitselect(time, soonest, isSooner);
    partners = v128.bitselect(v128.load32x2_u(list), partners, isSooner);
  }
  const times = i64x2.extract_lane(soonest, 0);
  const others = i64x2.extract_lane(soonest, 1);
  const partner = select<usize>(
    i32x4.extract_lane(partners, 2),
    i32x4.extract_lane(partners, 0),
    others < times,
  );
  store<usize>(record, partner, PARTNER);
  store<i32>(
    record,
    load<i32>(recordOf(select<usize>(partner, body, partner !== NOBODY)), COLLISIONS),
    PARTNER_COLLISIONS,
  );
  inline.always(
    schedule(body, present + reinterpret<f64>(select<i64>(others, times, others < times))),
  );
}

function collide(a: usize, b: usize): void {
  const x = shortest(load<f64>(a) - load<f64>(b), 0);
  const y = shortest(load<f64>(a, 8) - load<f64>(b, 8), 1);
  const z = shortest(load<f64>(a, 16) - load<f64>(b, 16), 2);
  const closing =
    x * (load<f64>(b, VELOCITY) - load<f64>(a, VELOCITY)) +
    y * (load<f64>(b, VELOCITY + 8) - load<f64>(a, VELOCITY + 8)) +
    z * (load<f64>(b, VELOCITY + 16) - load<f64>(a, VELOCITY + 16));
  instantCollisions =
    (present - lastCollisionAt) * closing > 1e-18 * diameter * diameter ? 0 : instantCollisions + 1;
  lastCollisionAt = present;
  if (!(closing > 0)) return; // they only graze
  const perMassA = load<f64>(recordOf(a), PER_MASS);
  const perMassB = load<f64>(recordOf(b), PER_MASS);
  const square = x * x + y * y + z * z;
  const push = (2 * closing) / ((perMassA + perMassB) * square); // the impulse, over the distance
  inline.always(kick(a, push * perMassA, x, y, z));
  inline.always(kick(b, -push * perMassB, x, y, z));
  virial += push * square;
  collisions++;
  first = i32((a - bodies) >> 6);
  second = i32((b - bodies) >> 6);
  approach = closing / (load<f64>(a, RADIUS) + load<f64>(b, RADIUS));
}

function kick(body: usize, factor: f64, x: f64, y: f64, z: f64): void {
  store<f64>(body, load<f64>(body, VELOCITY) + factor * x, VELOCITY);
  store<f64>(body, load<f64>(body, VELOCITY + 8) + factor * y, VELOCITY + 8);
  store<f64>(body, load<f64>(body, VELOCITY + 16) + factor * z, VELOCITY + 16);
  store<i32>(recordOf(body), load<i32>(recordOf(body), COLLISIONS) + 1, COLLISIONS);
}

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
function withdraw(body: usize): void {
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
function enclose(body: usize): void {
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

/** Goes on until the goal, or until the totals reach so many events or collisions. */
export function advance(mostEvents: i32, mostCollisions: i32): i32 {
  while (events < mostEvents && collisions < mostCollisions) {
    const time = nextTime();
    if (time > goal) {
      duration += goal - present;
      present = goal;
      return AT_GOAL;
    }
    duration += time - present;
    present = time;
    events++;
    const body = load<usize>(tree, 24);
    const partner = load<usize>(recordOf(body), PARTNER);
    sinceRewind = min(sinceRewind + 1, count);
    if (present * pace(body) > LONGEST_PATH * spacing * (sinceRewind < count ? 100 : 1)) rewind();
    inline.always(bringUpToDate(body));
    if (partner === NOBODY) {
      withdraw(body);
      enclose(body);
      if (isFull) return LIST_FULL;
    } else if (
      load<i32>(recordOf(partner), COLLISIONS) === load<i32>(recordOf(body), PARTNER_COLLISIONS)
    ) {
      inline.always(bringUpToDate(partner));
      collide(body, partner);
      if (instantCollisions > MOST_INSTANT_COLLISIONS) return JAMMED;
      plan(partner);
    }
    plan(body);
  }
  return GOING;
}
