// The loops of neighbours/pair-loops.ts for the Lennard-Jones potential, several pairs at a time.
// This is AssemblyScript. Every `usize` is an address in the memory that neighbours/lennard-jones-loops.ts lays out.

// A slot fills one cache line, with a position and a force. A partner is listed as the address of its slot.
const SLOT_BITS = 6;
const Z = 16;
const FORCE = 32;
const FORCE_Z = 48;

/** For each choice among four lanes, the shuffle that moves the chosen ones to the front. */
const COMPRESS = memory.data(256, 16);
for (let chosen = 0; chosen < 16; chosen++) {
  for (let lane = 0, to = 0; lane < 4; lane++) {
    if (chosen & (1 << lane))
      store<u32>(COMPRESS + 16 * chosen + 4 * to++, 0x03020100 + 0x04040404 * lane);
  }
}

/** The separation of the nearest images, for coordinates that are inside the box. Its sign is lost. */
function shortest(a: v128, b: v128, side: v128): v128 {
  const direct = f32x4.abs(f32x4.sub(a, b));
  return f32x4.pmin(direct, f32x4.sub(side, direct));
}

/**
 * Lists the slots in some ranges that are within reach of `slot`, and returns the new end of the list.
 * It works in single precision, on coordinates folded into the box; `reach2` allows for that rounding.
 */
export function collect(
  slot: i32,
  slots: i32,
  folded: usize,
  pitch: usize,
  ranges: usize,
  rangeCount: i32,
  list: usize,
  width: f32,
  height: f32,
  depth: f32,
  reach2: f32,
): usize {
  const ys = folded + pitch;
  const zs = ys + pitch;
  const x = v128.load32_splat(folded + (slot << 2));
  const y = v128.load32_splat(ys + (slot << 2));
  const z = v128.load32_splat(zs + (slot << 2));
  const sideX = f32x4.splat(width);
  const sideY = f32x4.splat(height);
  const sideZ = f32x4.splat(depth);
  const limit = f32x4.splat(reach2);
  for (const last = ranges + (rangeCount << 3); ranges < last; ranges += 8) {
    const from = load<i32>(ranges);
    const to = load<i32>(ranges, 4);
    const end = i32x4.splat(slots + (to << SLOT_BITS));
    let addresses = i32x4.add(i32x4.splat(slots + (from << SLOT_BITS)), i32x4(0, 64, 128, 192));
    for (let at: usize = from << 2, stop: usize = to << 2; at < stop; at += 16) {
      const dx = shortest(x, v128.load(folded + at), sideX);
      const dy = shortest(y, v128.load(ys + at), sideY);
      const dz = shortest(z, v128.load(zs + at), sideZ);
      const r2 = f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(dz, dz));
      const chosen = i32x4.bitmask(v128.and(f32x4.lt(r2, limit), i32x4.gt_s(end, addresses)));
      v128.store(list, i8x16.swizzle(addresses, v128.load(COMPRESS + (chosen << 4))));
      list += popcnt(chosen) << 2;
      addresses = i32x4.add(addresses, i32x4.splat(4 << SLOT_BITS));
    }
  }
  return list;
}

// The box and the potential. They are read from memory at each use: V8 has no registers to spare for them, and
// would work them out again for every pair.
const SETTINGS = memory.data(96, 16);
const SIDES = 0;
const PER_SIDES = 24;
const CUTOFF = 48;
const CUTOFF2 = 56;
const REPULSION = 64; // 48εσ¹²
const ATTRACTION = 72; // 24εσ⁶
const ENERGY_AT_CUTOFF = 80;
const FORCE_AT_CUTOFF = 88;

function setting(offset: usize): v128 {
  return v128.load64_splat(SETTINGS + offset);
}

export function setPotential(
  epsilon: f64,
  sigma: f64,
  cutoff: f64,
  energyAtCutoff: f64,
  forceAtCutoff: f64,
): void {
  const sigma6 = sigma * sigma * sigma * sigma * sigma * sigma;
  store<f64>(SETTINGS + CUTOFF, cutoff);
  store<f64>(SETTINGS + CUTOFF2, cutoff * cutoff);
  store<f64>(SETTINGS + REPULSION, 48 * epsilon * sigma6 * sigma6);
  store<f64>(SETTINGS + ATTRACTION, 24 * epsilon * sigma6);
  store<f64>(SETTINGS + ENERGY_AT_CUTOFF, energyAtCutoff);
  store<f64>(SETTINGS + FORCE_AT_CUTOFF, forceAtCutoff);
}

export function setSide(axis: usize, side: f64): void {
  store<f64>(SETTINGS + SIDES + 8 * axis, side);
  store<f64>(SETTINGS + PER_SIDES + 8 * axis, 1 / side);
}

function minimumImage(dx: v128, axis: usize): v128 {
  const laps = f64x2.nearest(f64x2.mul(dx, setting(PER_SIDES + 8 * axis)));
  return f64x2.sub(dx, f64x2.mul(laps, setting(SIDES + 8 * axis)));
}

function both(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

// From a pair's positions to its force is a long chain of operations, each of which waits for the one before.
// Cut into two loops, the chains are short enough for the processor to work on several at once.
// Between the two, a couple of pairs is dx, dy, dz, and 1/r², or 0 beyond the cutoff.
const BATCH = 64;
const COUPLES = memory.data(64 * BATCH, 16);

function separate(own: usize, list: usize, end: usize, wraps: bool): void {
  const x = v128.load64_splat(own);
  const y = v128.load64_splat(own, 8);
  const z = v128.load64_splat(own, Z);
  for (let to = COUPLES; list < end; list += 8, to += 64) {
    const a = load<usize>(list);
    const b = load<usize>(list, 4);
    const xyA = v128.load(a);
    const xyB = v128.load(b);
    let dx = f64x2.sub(x, v128.shuffle<f64>(xyA, xyB, 0, 2));
    let dy = f64x2.sub(y, v128.shuffle<f64>(xyA, xyB, 1, 3));
    let dz = f64x2.sub(z, v128.shuffle<f64>(v128.load(a, Z), v128.load(b, Z), 0, 2));
    if (wraps) {
      dx = inline.always(minimumImage(dx, 0));
      dy = inline.always(minimumImage(dy, 1));
      dz = inline.always(minimumImage(dz, 2));
    }
    const r2 = f64x2.add(f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy)), f64x2.mul(dz, dz));
    v128.store(to, dx);
    v128.store(to, dy, 16);
    v128.store(to, dz, 32);
    v128.store(to, v128.and(f64x2.div(f64x2.splat(1), r2), f64x2.lt(r2, setting(CUTOFF2))), 48);
  }
}

/** Returns the virial. */
function push(own: usize, list: usize, end: usize, isForceShifted: bool): v128 {
  const repulsion = setting(REPULSION);
  const attraction = setting(ATTRACTION);
  let sum = f64x2.splat(0);
  let fxy = v128.load(own, FORCE);
  let fzz = f64x2.splat(0);
  for (let from = COUPLES; list < end; list += 8, from += 64) {
    const inverse = v128.load(from, 48);
    const inverse6 = f64x2.mul(f64x2.mul(inverse, inverse), inverse);
    const virial = f64x2.mul(inverse6, f64x2.sub(f64x2.mul(inverse6, repulsion), attraction));
    let strength = f64x2.mul(virial, inverse);
    sum = f64x2.add(sum, virial);
    if (isForceShifted) {
      const perDistance = f64x2.sqrt(inverse);
      const shift = setting(FORCE_AT_CUTOFF);
      strength = f64x2.sub(strength, f64x2.mul(shift, perDistance));
      sum = f64x2.sub(
        sum,
        v128.and(f64x2.div(shift, perDistance), f64x2.gt(inverse, f64x2.splat(0))),
      );
    }
    const fx = f64x2.mul(strength, v128.load(from));
    const fy = f64x2.mul(strength, v128.load(from, 16));
    const fz = f64x2.mul(strength, v128.load(from, 32));
    const onA = v128.shuffle<f64>(fx, fy, 0, 2);
    const onB = v128.shuffle<f64>(fx, fy, 1, 3);
    fxy = f64x2.add(fxy, f64x2.add(onA, onB));
    fzz = f64x2.add(fzz, fz);
    const a = load<usize>(list);
    const b = load<usize>(list, 4);
    v128.store(a, f64x2.sub(v128.load(a, FORCE), onA), FORCE);
    v128.store(b, f64x2.sub(v128.load(b, FORCE), onB), FORCE);
    // The second lane of these goes into the slot's last gap.
    v128.store(a, f64x2.sub(v128.load(a, FORCE_Z), fz), FORCE_Z);
    v128.store(b, f64x2.sub(v128.load(b, FORCE_Z), v128.shuffle<f64>(fz, fz, 1, 1)), FORCE_Z);
  }
  v128.store(own, fxy, FORCE);
  store<f64>(own, load<f64>(own, FORCE_Z) + both(fzz), FORCE_Z);
  return sum;
}

function energyOf(list: usize, end: usize, isForceShifted: bool): v128 {
  let sum = f64x2.splat(0);
  for (let from = COUPLES; list < end; list += 8, from += 64) {
    const inverse = v128.load(from, 48);
    const inverse6 = f64x2.mul(f64x2.mul(inverse, inverse), inverse);
    const twelveTimes = f64x2.mul(
      inverse6,
      f64x2.sub(
        f64x2.mul(inverse6, setting(REPULSION)),
        f64x2.add(setting(ATTRACTION), setting(ATTRACTION)),
      ),
    );
    let energy = f64x2.sub(
      f64x2.mul(twelveTimes, f64x2.splat(1.0 / 12)),
      setting(ENERGY_AT_CUTOFF),
    );
    if (isForceShifted) {
      const beyond = f64x2.sub(f64x2.div(f64x2.splat(1), f64x2.sqrt(inverse)), setting(CUTOFF));
      energy = f64x2.add(energy, f64x2.mul(beyond, setting(FORCE_AT_CUTOFF)));
    }
    sum = f64x2.add(sum, v128.and(energy, f64x2.gt(inverse, f64x2.splat(0))));
  }
  return sum;
}

/**
 * Adds the forces of all listed pairs and returns their virial, or else returns their energy. `rows` has three
 * numbers for each slot: where its partners start and end, and whether it needs the minimum image. A flag that
 * is a constant where a function is inlined makes a loop of its own, without the test.
 */
export function sumPairs(
  count: usize,
  slots: usize,
  rows: usize,
  partners: usize,
  wantsEnergy: bool,
): f64 {
  const isForceShifted = load<f64>(SETTINGS + FORCE_AT_CUTOFF) !== 0;
  const spare = slots + (count << SLOT_BITS);
  let sum = f64x2.splat(0);
  for (let own = slots; own < spare; own += 1 << SLOT_BITS, rows += 12) {
    // A list of odd length ends with a spare slot, which we put half a box away along x and y.
    v128.store(
      spare,
      f64x2.add(v128.load(own), f64x2.mul(v128.load(SETTINGS + SIDES), f64x2.splat(0.5))),
    );
    const last = partners + (load<usize>(rows, 4) << 2);
    for (let list = partners + (load<usize>(rows) << 2); list < last; list += 8 * BATCH) {
      const end = min(last, list + 8 * BATCH);
      if (load<i32>(rows, 8)) inline.always(separate(own, list, end, true));
      else inline.always(separate(own, list, end, false));
      if (wantsEnergy) sum = f64x2.add(sum, energyOf(list, end, isForceShifted));
      else if (isForceShifted) sum = f64x2.add(sum, inline.always(push(own, list, end, true)));
      else sum = f64x2.add(sum, inline.always(push(own, list, end, false)));
    }
  }
  return both(sum);
}
