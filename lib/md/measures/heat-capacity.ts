import { Validator } from "../../core/validate.js";
import { warnerOf, type WarningListener, type WarningOptions } from "../../core/warnings.js";
import { estimateVariance, mean, type Estimate } from "../../stats/index.js";

/** Well below the ½ that even one degree of freedom has. */
const LEAST = 0.1;

/**
 * The heat capacity of the whole system, from fluctuations.
 * - Under a canonical thermostat, give `{ totalEnergy, temperature }` with the bath's T. Then
 *   C_V = var E/T². Under a piston, E + PV in the place of E gives C_P.
 * - Without a thermostat, give `{ kineticEnergy, degreesOfFreedom }`. Then, up to terms of order 1/N,
 *   C_V = (f/2)/(1 − (f/2) var K/⟨K⟩²). Lebowitz, Percus and Verlet, Phys. Rev. 153, 250 (1967).
 *
 * It warns as `estimate` does.
 */
export function heatCapacity(
  options: WarningOptions &
    (
      | { totalEnergy: ArrayLike<number>; temperature: number }
      | { kineticEnergy: ArrayLike<number>; degreesOfFreedom: number }
    ),
): Estimate {
  const check = new Validator("heatCapacity");
  if (options instanceof Object && "kineticEnergy" in options) {
    check.options(options, ["kineticEnergy", "degreesOfFreedom", "onWarning"]);
    check.numbers("kineticEnergy", options.kineticEnergy, 2);
    const ideal = check.integer("degreesOfFreedom", options.degreesOfFreedom, 1) / 2;
    const scale =
      ideal / check.positive("the mean kinetic energy", mean(options.kineticEnergy)) ** 2;
    const spread = varianceOf(options.kineticEnergy, warnerOf(check, options));
    const rest = 1 - scale * spread.mean;
    if (rest <= 4 * scale * spread.error) {
      check.fail(
        "the kinetic energy fluctuates as much as in a heat bath, within its error. Run for " +
          "longer; or, if there is a thermostat, give { totalEnergy, temperature }.",
      );
    }
    return { mean: ideal / rest, error: (ideal * scale * spread.error) / rest ** 2 };
  }
  check.options(options, ["totalEnergy", "temperature", "onWarning"]);
  check.numbers("totalEnergy", options.totalEnergy, 2);
  const squared = check.positive("temperature", options.temperature) ** 2;
  const warn = warnerOf(check, options);
  const spread = varianceOf(options.totalEnergy, warn);
  if (spread.mean / squared < LEAST) {
    warn(
      "the total energy hardly fluctuates, so there was no canonical thermostat, or the temperature is " +
        "not in units of energy. Without a thermostat, give { kineticEnergy, degreesOfFreedom }.",
    );
  }
  return { mean: spread.mean / squared, error: spread.error / squared };
}

function varianceOf(energies: ArrayLike<number>, warn: WarningListener): Estimate {
  return estimateVariance(energies, { onWarning: (text) => warn(text.replace(/^\w+: /, "")) });
}
