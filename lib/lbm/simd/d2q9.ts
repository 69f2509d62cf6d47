// The loop of collide.ts, two sites at a time. This is AssemblyScript.
// Every `usize` is an address in the memory that fast-collide.ts lays out.

// The numbers of the collision, each twice over. Loading them costs less than the registers would.
const CONSTANTS = memory.data(160, 16);
const EVEN = 0;
const ODD = 16;
const KEEP_EVEN = 32;
const KEEP_ODD = 48;
const EVEN_FORCE = 64;
const ODD_FORCE = 80;
const GX = 96;
const GY = 112;
const THINNEST = 128;
const DENSEST = 144;

/** The largest u² so far, and the lanes in which every density has been sane. */
const WATCH = memory.data(32, 16);

function constant(offset: usize): v128 {
  return v128.load(CONSTANTS + offset);
}

function setConstant(offset: usize, value: f64): void {
  v128.store(CONSTANTS + offset, f64x2.splat(value));
}

export function prepare(even: f64, odd: f64, gx: f64, gy: f64, thinnest: f64, densest: f64): void {
  setConstant(EVEN, even);
  setConstant(ODD, odd);
  setConstant(KEEP_EVEN, (1 - even) / 2);
  setConstant(KEEP_ODD, (1 - odd) / 2);
  setConstant(EVEN_FORCE, 1 - even / 2);
  setConstant(ODD_FORCE, 1 - odd / 2);
  setConstant(GX, gx);
  setConstant(GY, gy);
  setConstant(THINNEST, thinnest);
  setConstant(DENSEST, densest);
}

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

function read(at: usize, isAlone: bool): v128 {
  return isAlone ? v128.load64_splat(at) : v128.load(at);
}

function write(at: usize, value: v128, isAlone: bool): void {
  if (isAlone) v128.store64_lane(at, value, 0);
  else v128.store(at, value);
}

/** Relaxes two opposite populations from their sum and difference, and returns their even part. */
function relax(
  ahead: usize,
  back: usize,
  sum: v128,
  difference: v128,
  evenTarget: v128,
  oddTarget: v128,
  isAlone: bool,
): v128 {
  const even = add(mul(constant(KEEP_EVEN), sum), evenTarget);
  const odd = add(mul(constant(KEEP_ODD), difference), oddTarget);
  inline.always(write(ahead, add(even, odd), isAlone));
  inline.always(write(back, sub(even, odd), isAlone));
  return even;
}

/**
 * Two sites, or one alone, whose nine populations are at `origins` + `at`.
 * The flags are constants at every call, so each use becomes code of its own, without the tests.
 */
function collideSites(
  at: usize,
  p0: usize,
  p1: usize,
  p2: usize,
  p3: usize,
  p4: usize,
  p5: usize,
  p6: usize,
  p7: usize,
  p8: usize,
  isForced: bool,
  isAlone: bool,
): void {
  const f1 = inline.always(read(p1 + at, isAlone));
  const f3 = inline.always(read(p3 + at, isAlone));
  const sum1 = add(f1, f3);
  const difference1 = sub(f1, f3);
  const f2 = inline.always(read(p2 + at, isAlone));
  const f4 = inline.always(read(p4 + at, isAlone));
  const sum2 = add(f2, f4);
  const difference2 = sub(f2, f4);
  const f5 = inline.always(read(p5 + at, isAlone));
  const f7 = inline.always(read(p7 + at, isAlone));
  const sum5 = add(f5, f7);
  const difference5 = sub(f5, f7);
  const f6 = inline.always(read(p6 + at, isAlone));
  const f8 = inline.always(read(p8 + at, isAlone));
  const sum6 = add(f6, f8);
  const difference6 = sub(f6, f8);
  const density = add(add(add(sum1, sum2), add(sum5, sum6)), inline.always(read(p0 + at, isAlone)));
  const perDensity = f64x2.div(f64x2.splat(1), density);
  let u = mul(add(difference1, sub(difference5, difference6)), perDensity);
  let v = mul(add(difference2, add(difference5, difference6)), perDensity);
  if (isForced) {
    u = add(u, mul(constant(GX), f64x2.splat(0.5)));
    v = add(v, mul(constant(GY), f64x2.splat(0.5)));
  }
  const square = add(mul(u, u), mul(v, v));
  const isSane = v128.and(
    f64x2.gt(density, constant(THINNEST)),
    f64x2.lt(density, constant(DENSEST)),
  );
  v128.store(WATCH, f64x2.pmax(v128.load(WATCH), square));
  v128.store(WATCH + 16, v128.and(v128.load(WATCH + 16), isSane));

  // Along an axis, the even target is base + (c·u)(c·b), and the odd one is c·a. A diagonal has a quarter of each.
  const axial = mul(density, f64x2.splat(1.0 / 9));
  const evenShare = mul(axial, constant(EVEN));
  const perSquare = mul(evenShare, f64x2.splat(4.5));
  const perSpeed = mul(mul(axial, constant(ODD)), f64x2.splat(3));
  let base = mul(evenShare, sub(f64x2.splat(1), mul(f64x2.splat(1.5), square)));
  let bx = mul(perSquare, u);
  let by = mul(perSquare, v);
  let ax = mul(perSpeed, u);
  let ay = mul(perSpeed, v);
  if (isForced) {
    const evenPush = mul(mul(axial, constant(EVEN_FORCE)), f64x2.splat(3));
    const oddPush = mul(mul(axial, constant(ODD_FORCE)), f64x2.splat(3));
    base = sub(base, mul(evenPush, add(mul(u, constant(GX)), mul(v, constant(GY)))));
    bx = add(bx, mul(mul(evenPush, f64x2.splat(3)), constant(GX)));
    by = add(by, mul(mul(evenPush, f64x2.splat(3)), constant(GY)));
    ax = add(ax, mul(oddPush, constant(GX)));
    ay = add(ay, mul(oddPush, constant(GY)));
  }
  const quarter = f64x2.splat(0.25);
  const even1 = inline.always(
    relax(p1 + at, p3 + at, sum1, difference1, add(base, mul(u, bx)), ax, isAlone),
  );
  const even2 = inline.always(
    relax(p2 + at, p4 + at, sum2, difference2, add(base, mul(v, by)), ay, isAlone),
  );
  const target5 = mul(quarter, add(base, mul(add(u, v), add(bx, by))));
  const even5 = inline.always(
    relax(p5 + at, p7 + at, sum5, difference5, target5, mul(quarter, add(ax, ay)), isAlone),
  );
  const target6 = mul(quarter, add(base, mul(sub(v, u), sub(by, bx))));
  const even6 = inline.always(
    relax(p6 + at, p8 + at, sum6, difference6, target6, mul(quarter, sub(ay, ax)), isAlone),
  );
  const half = add(add(even1, even2), add(even5, even6));
  inline.always(write(p0 + at, sub(density, add(half, half)), isAlone)); // the rest, so that no mass is lost
}

function collideRuns(origins: usize, runs: usize, runCount: i32, isForced: bool): void {
  const p0 = load<usize>(origins);
  const p1 = load<usize>(origins, 4);
  const p2 = load<usize>(origins, 8);
  const p3 = load<usize>(origins, 12);
  const p4 = load<usize>(origins, 16);
  const p5 = load<usize>(origins, 20);
  const p6 = load<usize>(origins, 24);
  const p7 = load<usize>(origins, 28);
  const p8 = load<usize>(origins, 32);
  for (const last = runs + (runCount << 3); runs < last; runs += 8) {
    const end = load<usize>(runs, 4) << 3;
    let at = load<usize>(runs) << 3;
    for (; at + 8 < end; at += 16)
      inline.always(collideSites(at, p0, p1, p2, p3, p4, p5, p6, p7, p8, isForced, false));
    if (at < end)
      inline.always(collideSites(at, p0, p1, p2, p3, p4, p5, p6, p7, p8, isForced, true));
  }
}

/** `origins` has the address of each population at site 0. Returns the largest u², or Infinity. */
export function collide(origins: usize, runs: usize, runCount: i32): f64 {
  v128.store(WATCH, f64x2.splat(0));
  v128.store(WATCH + 16, i32x4.splat(-1));
  if (load<f64>(CONSTANTS + GX) !== 0 || load<f64>(CONSTANTS + GY) !== 0)
    inline.always(collideRuns(origins, runs, runCount, true));
  else inline.always(collideRuns(origins, runs, runCount, false));
  return i64x2.all_true(v128.load(WATCH + 16))
    ? max(load<f64>(WATCH), load<f64>(WATCH + 8))
    : Infinity;
}
