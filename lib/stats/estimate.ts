import { Validator } from "../core/validate.js";
import { warnerOf, type WarningListener, type WarningOptions } from "../core/warnings.js";
import { isRounding, warnIfTooShort } from "./correlation.js";
import { mean, variance } from "./moments.js";

/** A measured value and its standard error. */
export interface Estimate {
  mean: number;
  error: number;
}

/** The error of the mean as judged from blocks of one length, and how well that error is known. */
export interface BlockLevel {
  length: number;
  error: number;
  errorOfError: number;
}

const FEWEST_BLOCKS = 8;

/**
 * Flyvbjerg and Petersen's blocking: average neighbours in pairs, again and again, and each time
 * treat the blocks as independent. The error so found rises until the blocks outlast the
 * correlation, and then levels off at the true error. It ends before fewer than 8 blocks are left.
 */
export function blocking(values: ArrayLike<number>): BlockLevel[] {
  new Validator("blocking").numbers("values", values, 2);
  const levels: BlockLevel[] = [];
  let blocks: Float64Array = new Float64Array(values);
  for (let length = 1; length === 1 || blocks.length >= FEWEST_BLOCKS; length *= 2) {
    const error = Math.sqrt((variance(blocks) * length) / values.length);
    levels.push({ length, error, errorOfError: error / Math.sqrt(2 * (blocks.length - 1)) });
    blocks = pairMeans(blocks);
  }
  return levels;
}

function pairMeans(values: Float64Array): Float64Array {
  const means = new Float64Array(values.length >> 1);
  for (let i = 0; i < means.length; i++) means[i] = (values[2 * i] + values[2 * i + 1]) / 2;
  return means;
}

/**
 * The mean of a time series, with a standard error that allows for correlation.
 *
 * Blocks of length B miss a share s/B of the error, where s = (error_B/error_1)² samples make one
 * independent one, and give an error that is itself noisy by √(B/2n). The first length with
 * B³ > 2ns² makes the first fault smaller than the second. The series must be in equilibrium and
 * some hundred correlation times long. It warns of one that drifts, or lasts for under about 30.
 * A number in place of the options is passed over, so that `lists.map(estimate)` works.
 */
export function estimate(
  values: ArrayLike<number>,
  options: WarningOptions | number = {},
): Estimate {
  checkSeries(new Validator("estimate"), values, options);
  return blockedEstimate(values);
}

/** The variance of a time series, with an error and a warning as from `estimate`. */
export function estimateVariance(
  values: ArrayLike<number>,
  options: WarningOptions | number = {},
): Estimate {
  const warn = checkSeries(new Validator("estimateVariance"), values, options);
  const centre = blockedEstimate(values);
  const squares = Float64Array.from(values, (value) => (value - centre.mean) ** 2);
  if (!isRounding(values)) warnIfTooShort(warn, "the series", squares);
  const { mean, error } = blockedEstimate(squares);
  // A series lies closer to its own mean than to the true one, by the squared error of that mean.
  return { mean: mean + centre.error ** 2, error };
}

function checkSeries(
  check: Validator,
  values: ArrayLike<number>,
  given: WarningOptions | number,
): WarningListener {
  check.numbers("values", values, 2);
  const options = typeof given === "number" ? {} : given;
  check.options(options, ["onWarning"]);
  const warn = warnerOf(check, options);
  warnIfTooShort(warn, "the series", values);
  return warn;
}

/** `estimate` without its warning. */
export function blockedEstimate(values: ArrayLike<number>): Estimate {
  const levels = blocking(values);
  const naive = levels[0].error;
  const start = levels.findIndex(
    ({ length, error }) => length ** 3 > 2 * values.length * (error / naive) ** 4,
  );
  // Beneath fast noise, a slow part makes the errors level off and then rise again.
  const risesAgain = ({ error, errorOfError }: BlockLevel): boolean =>
    error > levels[start].error * (1.05 + (3 * errorOfError) / error);
  const isLevel = start >= 0 && !levels.slice(start).some(risesAgain);
  const error = isLevel ? levels[start].error : Math.max(...levels.map((level) => level.error));
  return { mean: mean(values), error };
}
