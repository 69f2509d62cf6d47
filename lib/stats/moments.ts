import { Validator } from "../core/validate.js";

/** The arithmetic mean. */
export function mean(values: ArrayLike<number>): number {
  new Validator("mean").numbers("values", values);
  // Summing differences from the first value keeps the digits of a series that hardly varies.
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] - values[0];
  return values[0] + sum / values.length;
}

/** The sample variance, Σ(x − x̄)²/(n − 1). */
export function variance(values: ArrayLike<number>): number {
  new Validator("variance").numbers("values", values, 2);
  const centre = mean(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - centre) ** 2;
  return sum / (values.length - 1);
}
