import { Validator } from "../../core/validate.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { adjustable, checkSettings, checkTau } from "../settings.js";
import type { AdjustableBarostat, Barostat, BarostatCoupling } from "./barostat.js";

export interface BerendsenBarostatOptions {
  pressure: number;
  /** The time in which the pressure relaxes by a factor e, if `compressibility` is the true one. */
  tau: number;
  /** A guess at −(∂V/∂P)/V. Only its ratio to tau matters. Default 0.1, as in a dense liquid. */
  compressibility?: number;
}

/**
 * Weak coupling: each step multiplies the volume by 1 − κ(Δt/τ)(P − 𝒫), and so the lengths by the
 * d-th root of that. A gentle way to a pressure. The fluctuations of the volume are too small, and
 * nothing is conserved. Berendsen et al., J. Chem. Phys. 81, 3684 (1984).
 */
export function berendsenBarostat(options: BerendsenBarostatOptions): AdjustableBarostat {
  const check = new Validator("berendsenBarostat");
  check.options(options, ["pressure", "tau", "compressibility"]);
  const settings = checkSettings(check, {
    pressure: options.pressure,
    tau: options.tau,
    compressibility: options.compressibility ?? 0.1,
  });
  return adjustable<Barostat>("berendsenBarostat", settings, {
    get recipe(): Recipe {
      return recipeOf({ name: "berendsenBarostat", ...settings });
    },
    couple(system): BarostatCoupling {
      const { dimension, dt } = system;
      const tau = (): number =>
        checkTau(check, settings.tau, 1, dt, "or each step would overshoot");
      tau();
      return {
        beforeStep(): number {
          const { compressibility, pressure } = settings;
          const factor = 1 - compressibility * (dt / tau()) * (pressure - system.pressure());
          return Math.log(factor) / (dimension * dt);
        },
      };
    },
  });
}
