import { fixed, settable } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { incompleteGamma, logGamma } from "../core/special-functions.js";

/** A continuous probability distribution. */
export interface Distribution {
  readonly mean: number;
  readonly variance: number;
  /** The probability per unit of x. */
  readonly density: (x: number) => number;
  /** The probability of a value below x. */
  readonly cumulative: (x: number) => number;
}

/** The Gaussian, p(x) = exp(−(x − μ)²/2σ²)/√(2πσ²). */
export function normalDistribution(options: { mean: number; variance: number }): Distribution {
  const check = new Validator("normalDistribution");
  check.options(options, ["mean", "variance"]);
  const mean = check.finite("mean", options.mean);
  const variance = check.positive("variance", options.variance);
  const exponent = (x: number): number => (x - mean) ** 2 / (2 * variance);
  return fixedDistribution(check, {
    mean,
    variance,
    density: (x) => Math.exp(-exponent(x)) / Math.sqrt(2 * Math.PI * variance),
    cumulative: (x) => (1 + Math.sign(x - mean) * incompleteGamma(0.5, exponent(x))) / 2,
  });
}

/** The Gamma distribution of shape a and scale θ: p(x) = xᵃ⁻¹ exp(−x/θ)/(Γ(a) θᵃ) for x > 0. */
export function gammaDistribution(options: { shape: number; scale: number }): Distribution {
  const check = new Validator("gammaDistribution");
  check.options(options, ["shape", "scale"]);
  const shape = check.positive("shape", options.shape);
  check.expect(
    shape <= 1e10,
    "shape",
    shape,
    "at most 10¹⁰, beyond which normalDistribution serves",
  );
  const scale = check.positive("scale", options.scale);
  const logNorm = logGamma(shape) + shape * Math.log(scale);
  return fixedDistribution(check, {
    mean: shape * scale,
    variance: shape * scale ** 2,
    density: (x) => (x <= 0 ? 0 : Math.exp((shape - 1) * Math.log(x) - x / scale - logNorm)),
    cumulative: (x) => incompleteGamma(shape, x / scale),
  });
}

function fixedDistribution(check: Validator, distribution: Distribution): Distribution {
  return settable(distribution, check.caller, { mean: fixed, variance: fixed });
}
