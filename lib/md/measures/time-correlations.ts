import type { Frame } from "../../core/frame.js";
import { Validator } from "../../core/validate.js";
import { warnerOf, type WarningOptions } from "../../core/warnings.js";
import { mean, variance, type Estimate } from "../../stats/index.js";
import { delaysOf } from "./delays.js";
import { areFolded, boxChanges, pathsOf } from "./paths.js";
import { followParticles, type Trajectory } from "./trajectory.js";

export type { Trajectory };

export interface CorrelationOptions extends WarningOptions {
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
  /**
   * Leaves out the motion that comes from a box that grows or moves. By default true, but false for
   * frames from LAMMPS, to agree with its compute msd.
   */
  fromBox?: boolean;
}

/** A function of the delay, averaged over all particles and all starting frames. */
export interface Correlation {
  /** The delays, from 0: those of the frames from the first. */
  time: number[];
  /**
   * The errors are from the scatter between particles, and so miss motion that many share, as the
   * atoms of one molecule do. Neighbouring delays err alike.
   */
  values: Estimate[];
}

type Term = (later: number, earlier: number) => number;

const OPTIONS = ["lags", "fromCentreOfMass", "onWarning"] as const;
/** The share of a result that the box may add before it is worth a warning. */
const NOTICEABLE = 0.1;

/**
 * ⟨|r(t) − r(0)|²⟩, followed across the sides of the box. In a fluid it approaches 2dDt.
 * Frames that carry their own times, as those of many files do, may be given as they are.
 */
export function meanSquaredDisplacement(
  given: Trajectory | readonly Frame[],
  options: DisplacementOptions = {},
): Correlation {
  const check = new Validator("meanSquaredDisplacement");
  check.options(options, [...OPTIONS, "folded", "fromBox"]);
  const warn = warnerOf(check, options);
  const trajectory = followParticles(check, given, warn);
  const { frames } = trajectory;
  const folded = areFolded(check, frames, options.folded, warn);
  const measure = (fromBox: boolean): Correlation =>
    correlate(
      check,
      trajectory,
      pathsOf(frames, folded, fromBox),
      options,
      (a, b) => (a - b) * (a - b),
    );
  if (options.fromBox !== undefined) return measure(check.boolean("fromBox", options.fromBox));
  if (frames[0].origin === undefined) return measure(true);

  const result = measure(false);
  const own = boxChanges(frames) ? measure(true).values : [];
  if (own.some(({ mean }, lag) => Math.abs(result.values[lag].mean - mean) > NOTICEABLE * mean)) {
    warn(
      "the box changes, and that alters the result by over a tenth, as it does in LAMMPS's compute msd. " +
        "Say { fromBox: true } to leave it out, as a diffusion coefficient needs, or { fromBox: false } to keep it.",
    );
  }
  return result;
}

/** ⟨v(t)·v(0)⟩. It starts at dT/m, and its integral is dD (Green and Kubo). */
export function velocityAutocorrelation(
  given: Trajectory | readonly Frame[],
  options: CorrelationOptions = {},
): Correlation {
  const check = new Validator("velocityAutocorrelation");
  check.options(options, OPTIONS);
  const warn = warnerOf(check, options);
  const trajectory = followParticles(check, given, warn);
  const velocities = trajectory.frames.map((frame) => frame.velocities);
  if (velocities.every((all) => all.every((v) => v === 0))) {
    warn("all velocities are 0, as in a file that has none. Write them too (vx vy vz).");
  }
  return correlate(check, trajectory, velocities, options, (a, b) => a * b);
}

function correlate(
  check: Validator,
  { time, frames }: Trajectory,
  series: readonly Float64Array[],
  options: CorrelationOptions,
  term: Term,
): Correlation {
  const [{ count, dimension, masses }, length] = [frames[0], frames.length];
  const { lags = Math.min(200, Math.ceil(length / 4)), fromCentreOfMass = false } = options;
  check.integer("lags", lags, 1);
  check.expect(lags < length, "lags", lags, `below ${length}, the number of frames`);
  check.boolean("fromCentreOfMass", fromCentreOfMass);

  const delays = delaysOf(check, time, lags);
  const total = masses.reduce((sum, mass) => sum + mass);
  const sums = delays.map(() => new Float64Array(count));
  for (let k = 0; k < dimension; k++) {
    const centre = Float64Array.from(series, (vectors) =>
      fromCentreOfMass ? masses.reduce((sum, m, i) => sum + m * vectors[dimension * i + k], 0) : 0,
    );
    for (let i = 0; i < count; i++) {
      const own = centre.map((moment, t) => series[t][dimension * i + k] - moment / total);
      for (let lag = 0; lag <= lags; lag++) {
        const { partners } = delays[lag];
        sums[lag][i] += partners
          ? meanOverPartners(own, partners, term)
          : meanAtLag(own, lag, term);
      }
    }
  }
  return {
    time: delays.map((delay) => delay.time),
    values: sums.map((each) => ({ mean: mean(each), error: Math.sqrt(variance(each) / count) })),
  };
}

function meanAtLag(values: Float64Array, lag: number, term: Term): number {
  let sum = 0;
  for (let t = lag; t < values.length; t++) sum += term(values[t], values[t - lag]);
  return sum / (values.length - lag);
}

function meanOverPartners(values: Float64Array, partners: Int32Array, term: Term): number {
  let [sum, pairs] = [0, 0];
  for (let t = 0; t < values.length; t++) {
    if (partners[t] < 0) continue;
    sum += term(values[partners[t]], values[t]);
    pairs++;
  }
  return sum / pairs;
}
