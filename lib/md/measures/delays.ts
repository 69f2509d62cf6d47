/** Times that were printed with few digits still match within this share of the step between them. */
const TOLERANCE = 1e-4;

/** A delay, and all pairs of frames that lie so far apart. */
export interface Delay {
  readonly time: number;
  readonly earlier: Int32Array;
  readonly later: Int32Array;
}

/**
 * The delay from the first frame to frame number `lag`. With even times, every frame has a partner
 * that many further on. With uneven ones, such as 0, 1, 2, 4, 8, perhaps only the first has.
 */
export function delaysOf(time: ArrayLike<number>): (lag: number) => Delay {
  const times = Float64Array.from(time);
  const steps = times.subarray(1).map((t, n) => t - times[n]);
  const interval = (times[steps.length] - times[0]) / steps.length;
  const frames = Int32Array.from(times.keys());
  if (steps.every((step) => Math.abs(step - interval) < TOLERANCE * interval)) {
    return (lag) => ({
      time: lag * interval,
      earlier: frames.subarray(0, frames.length - lag),
      later: frames.subarray(lag),
    });
  }

  const slack = TOLERANCE * steps.reduce((a, b) => Math.min(a, b));
  return (lag) => {
    const delay = times[lag] - times[0];
    let next = 0;
    const partners = frames.map((frame) => {
      while (times[next] - times[frame] < delay - slack) next++;
      return times[next] - times[frame] <= delay + slack ? next : -1;
    });
    const earlier = frames.filter((frame) => partners[frame] >= 0);
    return { time: delay, earlier, later: earlier.map((frame) => partners[frame]) };
  };
}
