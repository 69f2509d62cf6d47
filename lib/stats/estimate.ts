import { Validator } from "../core/validate.js";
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
 * some hundred correlation times long; for a shorter one the error comes out too small.
 */
export function estimate(values: ArrayLike<number>): Estimate {
  new Validator("estimate").numbers("values", values, 2);
  const levels = blocking(values);
  const naive = levels[0].error;
  const plateau = levels.find(
    ({ length, error }) => length ** 3 > 2 * values.length * (error / naive) ** 4,
  );
  const error = plateau?.error ?? Math.max(...levels.map((level) => level.error));
  return { mean: mean(values), error };
}

/** The variance of a time series, with a standard error that allows for correlation. */
export function estimateVariance(values: ArrayLike<number>): Estimate {
  new Validator("estimateVariance").numbers("values", values, 2);
  const centre = estimate(values);
  const squares = estimate(Float64Array.from(values, (value) => (value - centre.mean) ** 2));
  // A series lies closer to its own mean than to the true one, by the squared error of that mean.
  return { mean: squares.mean + centre.error ** 2, error: squares.error };
}
