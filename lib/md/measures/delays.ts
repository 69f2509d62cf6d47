import { MOST_BYTES } from "../../core/memory.js";
import type { Validator } from "../../core/validate.js";

/** Times that were printed with few digits still match within this share of the step between them. */
const TOLERANCE = 1e-4;

/** The delay from the first frame to a later one. */
export interface Delay {
  readonly time: number;
  /** For each frame, the one that lies so much later, or −1. Even times need no such list. */
  readonly partners?: Int32Array;
}

/**
 * The delays of the first `lags` + 1 frames. With even times, every frame has a partner that many
 * further on. With uneven ones, such as 0, 1, 2, 4, 8, perhaps only the first has.
 */
export function delaysOf(check: Validator, time: ArrayLike<number>, lags: number): Delay[] {
  const times = Float64Array.from(time);
  const steps = times.subarray(1).map((t, n) => t - times[n]);
  const interval = (times[steps.length] - times[0]) / steps.length;
  if (steps.every((step) => Math.abs(step - interval) < TOLERANCE * interval)) {
    return Array.from({ length: lags + 1 }, (_, lag) => ({ time: lag * interval }));
  }

  const bytesEach = 4 * times.length;
  check.size(lags, "lags", { most: Math.floor(MOST_BYTES / bytesEach), bytesEach });
  const slack = TOLERANCE * steps.reduce((a, b) => Math.min(a, b));
  return Array.from({ length: lags + 1 }, (_, lag) => {
    const delay = times[lag] - times[0];
    let next = 0;
    const partners = Int32Array.from(times, (start) => {
      while (times[next] - start < delay - slack) next++;
      return times[next] - start <= delay + slack ? next : -1;
    });
    return { time: delay, partners };
  });
}
