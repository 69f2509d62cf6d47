import { Validator } from "../../core/validate.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { adjustable, checkSettings } from "../settings.js";
import type { AdjustableThermostat, Coupling, Thermostat } from "./thermostat.js";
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
export function berendsen(options: BerendsenOptions): AdjustableThermostat {
  const check = new Validator("berendsen");
  check.options(options, ["temperature", "tau"]);
  const settings = checkSettings(check, { temperature: options.temperature, tau: options.tau });
  function tauFor(dt: number): number {
    const { tau } = settings;
    if (tau >= dt) return tau;
    return check.fail(
      `tau = ${tau} is shorter than dt = ${dt}, so each step would overshoot the ` +
        "temperature. Use a tau of at least dt; 100 dt is usual.",
    );
  }
  const scaling = velocityScaling(({ temperature, dt }) =>
    Math.sqrt(1 + (dt / tauFor(dt)) * (settings.temperature / temperature - 1)),
  );
  return adjustable<Thermostat>("berendsen", settings, {
    ...scaling,
    get recipe(): Recipe {
      return recipeOf({ name: "berendsen", ...settings });
    },
    couple(system): Coupling {
      tauFor(system.dt);
      return scaling.couple(system);
    },
  });
}
