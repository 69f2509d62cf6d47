// The event loop of lib/events for its commonest case: smooth, elastic bodies in a periodic box. It is
// Lubachevsky's scheme with the neighbour lists of shells.ts, and with a tournament in place of the heap.
// This is AssemblyScript. Every `usize` is an address in the memory that engines/fast-engine.ts lays out.
import {
  VELOCITY,
  TIME,
  RADIUS,
  PER_MASS,
  PARTNER,
  PARTNER_COLLISIONS,
  COLLISIONS,
  NOBODY,
  count,
  bodies,
  tree,
  diameter,
  setSizes,
  recordOf,
  shortest,
  pace,
} from "./hard-spheres/layout";
import { nextTime } from "./hard-spheres/tournament";
import { isFull, withdraw, enclose } from "./hard-spheres/shells";
import { plan } from "./hard-spheres/prediction";

export { setArrays, setAxis } from "./hard-spheres/layout";
export { predictions } from "./hard-spheres/prediction";
export { nextTime };

// What `advance` returns.
const GOING = 0;
const AT_GOAL = 1;
const LIST_FULL = 2;
const JAMMED = 3;

const LONGEST_PATH: f64 = 100;
const MOST_INSTANT_COLLISIONS = 2_000_000;

export let present: f64 = 0;
export let goal: f64 = 0;
/** Totals since they were last set to zero. `rewound` is how far the clock has been put back. */
export let rewound: f64 = 0;
export let duration: f64 = 0;
export let virial: f64 = 0;
export let events = 0;
export let collisions = 0;
/** The latest collision. */
export let first = 0;
export let second = 0;
export let approach: f64 = 0;

let spacing: f64 = 0;
let sinceRewind = 0;
let instantCollisions = 0;
let lastCollisionAt: f64 = 0;

/** The records must have their inverse masses. Returns false if the lists are too short. */
export function begin(
  bodyCount: i32,
  axes: i32,
  listLength: i32,
  largest: f64,
  freedom: f64,
  meanSpacing: f64,
): bool {
  setSizes(bodyCount, axes, listLength, largest, freedom);
  spacing = meanSpacing;
  for (let i = 0; i < count; i++) enclose(bodies + (i << 6));
  for (let i = 0; i < count; i++) plan(bodies + (i << 6), present);
  return !isFull;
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
      plan(partner, present);
    }
    plan(body, present);
  }
  return GOING;
}
