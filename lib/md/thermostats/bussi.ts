import { Validator } from "../../core/validate.js";
import { adjustable, checkSettings } from "../settings.js";
import type { AdjustableThermostat } from "./thermostat.js";
import { velocityScaling } from "./velocity-scaling.js";

export interface BussiOptions {
  temperature: number;
  /** The time in which the mean temperature of an ideal gas relaxes by a factor e. */
  tau: number;
  /** Default 1. */
  seed?: number;
}

/**
 * Stochastic rescaling: Berendsen's relaxation, plus the noise that makes it canonical.
 * With c = exp(−Δt/τ) and Gaussian numbers R₁ … R_f, the new temperature is
 *
 *   𝒯′ = (√(c𝒯) + R₁√b)² + b(R₂² + … + R_f²),   b = (1 − c)T/f.
 *
 * This is exact for any Δt/τ. Bussi, Donadio and Parrinello, J. Chem. Phys. 126, 014101 (2007).
 */
export function bussi(options: BussiOptions): AdjustableThermostat {
  const check = new Validator("bussi");
  check.options(options, ["temperature", "tau", "seed"]);
  const settings = checkSettings(check, { temperature: options.temperature, tau: options.tau });
  const seed = check.integer("seed", options.seed ?? 1, 0);
  const scaling = velocityScaling(
    ({ temperature, degreesOfFreedom: f, dt, random }) => {
      const c = Math.exp(-dt / settings.tau);
      const b = ((1 - c) * settings.temperature) / f;
      const along = Math.sqrt(c * temperature) + random.normal() * Math.sqrt(b);
      const across = 2 * b * random.gamma((f - 1) / 2);
      return Math.sqrt((along * along + across) / temperature);
    },
    { seed },
  );
  return adjustable("bussi", settings, {
    ...scaling,
    get canonicalAt(): number {
      return settings.temperature;
    },
  });
}
