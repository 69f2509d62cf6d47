import { minimumImage } from "../../core/box.js";
import type { Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import { mean, variance, type Estimate } from "../../stats/index.js";
import { checkFrames } from "./frames.js";

/** Frames at evenly spaced times, as `run({ every, record: ["frames"] })` returns them. */
export interface Trajectory {
  readonly time: ArrayLike<number>;
  readonly frames: readonly Particles[];
}

export interface CorrelationOptions {
  /** The longest delay, in frames. By default a quarter of them, and at most 200. */
  lags?: number;
  /** Leaves out the motion of the centre of mass of the whole system. Default false. */
  fromCentreOfMass?: boolean;
}

export interface DisplacementOptions extends CorrelationOptions {
  /**
   * Whether the positions were folded back into the box, as in many files but never in our runs. No
   * particle may then move half a box between two frames. It is needed only where there is doubt.
   */
  folded?: boolean;
}

/** A function of the delay, averaged over all particles and all starting frames. */
export interface Correlation {
  /** The delays, from 0. */
  time: number[];
  /**
   * The errors are from the scatter between particles, and so miss motion that many share, as the
   * atoms of one molecule do. Neighbouring delays err alike.
   */
  values: Estimate[];
}

const OPTIONS = ["lags", "fromCentreOfMass"] as const;

/** ⟨|r(t) − r(0)|²⟩, followed across the sides of the box. In a fluid it approaches 2dDt. */
export function meanSquaredDisplacement(
  trajectory: Trajectory,
  options: DisplacementOptions = {},
): Correlation {
  const check = new Validator("meanSquaredDisplacement");
  check.options(options, [...OPTIONS, "folded"]);
  const interval = intervalOf(check, trajectory);
  const { frames } = trajectory;
  const paths = pathsOf(check, frames, options.folded);
  return correlate(check, frames[0], paths, interval, options, (a, b) => (a - b) * (a - b));
}

/** ⟨v(t)·v(0)⟩. It starts at dT/m, and its integral is dD (Green and Kubo). */
export function velocityAutocorrelation(
  trajectory: Trajectory,
  options: CorrelationOptions = {},
): Correlation {
  const check = new Validator("velocityAutocorrelation");
  check.options(options, OPTIONS);
  const interval = intervalOf(check, trajectory);
  const { frames } = trajectory;
  const velocities = frames.map((frame) => frame.velocities);
  return correlate(check, frames[0], velocities, interval, options, (a, b) => a * b);
}

function intervalOf(check: Validator, trajectory: Trajectory): number {
  const wanted = 'the result of run({ record: ["frames"] }), or { time, frames }';
  check.expect(trajectory?.frames !== undefined, "the first argument", trajectory, wanted);
  const { time, frames } = trajectory;
  checkFrames(check, frames, 2);
  check.exactly("time", time, frames.length, "one for each frame");
  const interval = (time[frames.length - 1] - time[0]) / (frames.length - 1);
  for (let n = 1; n < frames.length; n++) {
    if (!(Math.abs(time[n] - time[n - 1] - interval) < 1e-4 * interval)) {
      check.fail(`the times must rise evenly, but go from ${time[n - 1]} to ${time[n]}.`);
    }
  }
  return interval;
}

/**
 * Where each particle has got to since the first frame. Steps are measured in fractions of the box,
 * so that the breathing of a barostat, which throws far images about, does not count as motion.
 */
function pathsOf(check: Validator, frames: readonly Particles[], folded?: boolean): Float64Array[] {
  if (folded !== undefined) check.boolean("folded", folded);
  const { dimension, positions, walls } = frames[0];
  const fraction = (frame: Particles, n: number): number =>
    frame.positions[n] / frame.box[n % dimension];
  let hasJump = false;
  let hasLeft = false;
  const paths: Float64Array[] = [new Float64Array(positions.length)];
  for (let t = 1; t < frames.length; t++) {
    const [before, now] = [frames[t - 1], frames[t]];
    paths.push(
      paths[t - 1].map((sum, n) => {
        const step = fraction(now, n) - fraction(before, n);
        const isPeriodic = !walls[n % dimension];
        hasJump ||= isPeriodic && Math.abs(step) > 0.5;
        hasLeft ||= Math.abs(fraction(now, n) - 0.25) > 0.85; // beyond [−½, ½] and [0, 1]
        return sum + (folded && isPeriodic ? minimumImage(step, 1) : step) * now.box[n % dimension];
      }),
    );
  }
  if (folded === undefined && hasJump && !hasLeft) {
    check.fail(
      "particles jump across the box but never leave it, so the positions seem to be folded. " +
        "Say { folded: true } to undo that, or { folded: false } if the jumps are real.",
    );
  }
  return paths;
}

function correlate(
  check: Validator,
  { count, dimension, masses }: Particles,
  series: readonly Float64Array[],
  interval: number,
  options: CorrelationOptions,
  term: (later: number, earlier: number) => number,
): Correlation {
  const length = series.length;
  const { lags = Math.min(200, Math.ceil(length / 4)), fromCentreOfMass = false } = options;
  check.integer("lags", lags, 1);
  check.expect(lags < length, "lags", lags, `below ${length}, the number of frames`);
  check.boolean("fromCentreOfMass", fromCentreOfMass);

  const total = masses.reduce((sum, mass) => sum + mass);
  const sums = Array.from({ length: lags + 1 }, () => new Float64Array(count));
  for (let k = 0; k < dimension; k++) {
    const centre = Float64Array.from(series, (vectors) =>
      fromCentreOfMass ? masses.reduce((sum, m, i) => sum + m * vectors[dimension * i + k], 0) : 0,
    );
    for (let i = 0; i < count; i++) {
      const own = centre.map((moment, t) => series[t][dimension * i + k] - moment / total);
      for (let lag = 0; lag <= lags; lag++) {
        let sum = 0;
        for (let t = lag; t < length; t++) sum += term(own[t], own[t - lag]);
        sums[lag][i] += sum / (length - lag);
      }
    }
  }
  return {
    time: sums.map((_, lag) => lag * interval),
    values: sums.map((each) => ({ mean: mean(each), error: Math.sqrt(variance(each) / count) })),
  };
}
