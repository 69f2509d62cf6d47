// The next event of one body: a collision, or the way out of its shell.
import {
  VELOCITY,
  TIME,
  RADIUS,
  PARTNER,
  PARTNER_COLLISIONS,
  COLLISIONS,
  NEIGHBOURS,
  WRAPS,
  NOBODY,
  AXES,
  diameter,
  leeway,
  recordOf,
  listOf,
  pace,
} from "./layout";
import { schedule } from "./tournament";

/** Since it was last set to zero. */
export let predictions = 0;

function shortestPair(dx: v128, axis: usize): v128 {
  const laps = f64x2.nearest(f64x2.mul(dx, v128.load64_splat(AXES + 32 * axis, 8)));
  return f64x2.sub(dx, f64x2.mul(laps, v128.load64_splat(AXES + 32 * axis)));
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
export function plan(body: usize, present: f64): void {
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
