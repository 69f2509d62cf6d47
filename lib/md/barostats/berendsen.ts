import { Validator } from "../../core/validate.js";
import type { Barostat, BarostatCoupling } from "./barostat.js";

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
export function berendsenBarostat(options: BerendsenBarostatOptions): Barostat {
  const check = new Validator("berendsenBarostat");
  check.options(options, ["pressure", "tau", "compressibility"]);
  const target = check.finite("pressure", options.pressure);
  const tau = check.positive("tau", options.tau);
  const compressibility = check.positive("compressibility", options.compressibility ?? 0.1);
  return {
    recipe: { name: "berendsenBarostat", pressure: target, tau, compressibility },
    couple(system): BarostatCoupling {
      const { dimension, dt } = system;
      check.expect(tau >= dt, "tau", tau, `at least dt = ${dt}, or each step would overshoot`);
      return {
        beforeStep(): number {
          const factor = 1 - compressibility * (dt / tau) * (target - system.pressure());
          return Math.log(factor) / (dimension * dt);
        },
      };
    },
  };
}
