import { Validator } from "../core/validate.js";
import { gammaDistribution, normalDistribution, type Distribution } from "../stats/index.js";

/** Maxwell's distribution of one velocity component: a Gaussian of variance T/m, with k = 1. */
export function maxwellVelocity(options: { temperature: number; mass?: number }): Distribution {
  const check = new Validator("maxwellVelocity");
  check.options(options, ["temperature", "mass"]);
  const temperature = check.positive("temperature", options.temperature);
  const mass = check.positive("mass", options.mass ?? 1);
  return normalDistribution({ mean: 0, variance: temperature / mass });
}

/**
 * The distribution of the instantaneous temperature 𝒯 = 2K/f in a heat bath, whatever the forces:
 * p(𝒯) ∝ 𝒯^(f/2 − 1) exp(−f𝒯/2T), with mean T and variance 2T²/f.
 */
export function canonicalTemperature(options: {
  temperature: number;
  degreesOfFreedom: number;
}): Distribution {
  const check = new Validator("canonicalTemperature");
  check.options(options, ["temperature", "degreesOfFreedom"]);
  const temperature = check.positive("temperature", options.temperature);
  const f = check.integer("degreesOfFreedom", options.degreesOfFreedom, 1);
  return gammaDistribution({ shape: f / 2, scale: (2 * temperature) / f });
}
