import { Validator } from "../../core/validate.js";
import type { Coupling, Thermostat } from "./thermostat.js";
import { velocityScaling } from "./velocity-scaling.js";

export interface BerendsenOptions {
  temperature: number;
  /** The time in which the temperature of an ideal gas relaxes by a factor e. At least dt. */
  tau: number;
}

/**
 * Weak coupling: α² = 1 + (Δt/τ)(T/𝒯 − 1), so that d𝒯/dt = (T − 𝒯)/τ.
 * A gentle way to a temperature. Not canonical: the fluctuations of 𝒯 are too small.
 * Berendsen, Postma, van Gunsteren, DiNola and Haak, J. Chem. Phys. 81, 3684 (1984).
 */
export function berendsen(options: BerendsenOptions): Thermostat {
  const check = new Validator("berendsen");
  check.options(options, ["temperature", "tau"]);
  const target = check.positive("temperature", options.temperature);
  const tau = check.positive("tau", options.tau);
  const scaling = velocityScaling(({ temperature, dt }) =>
    Math.sqrt(1 + (dt / tau) * (target / temperature - 1)),
  );
  return {
    ...scaling,
    recipe: { name: "berendsen", temperature: target, tau },
    couple(system): Coupling {
      if (tau < system.dt) {
        check.fail(
          `tau = ${tau} is shorter than dt = ${system.dt}, so each step would overshoot the ` +
            "temperature. Use a tau of at least dt; 100 dt is usual.",
        );
      }
      return scaling.couple(system);
    },
  };
}
