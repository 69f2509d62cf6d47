import { Validator } from "../../core/validate.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { adjustable, checkSettings } from "../settings.js";
import type { AdjustableThermostat } from "./thermostat.js";
import { velocityScaling } from "./velocity-scaling.js";

export interface RescalingOptions {
  temperature: number;
  /** Steps between two rescalings. Default 1. */
  every?: number;
}

/**
 * Multiplies all velocities by α = √(T/𝒯), which sets 𝒯 to T at once.
 * Good for preparing a state. Not canonical: done every step, it leaves 𝒯 no fluctuation at all.
 */
export function rescaling(options: RescalingOptions): AdjustableThermostat {
  const check = new Validator("rescaling");
  check.options(options, ["temperature", "every"]);
  const settings = checkSettings(check, {
    temperature: options.temperature,
    every: options.every ?? 1,
  });
  const scaling = velocityScaling(({ temperature, step }) =>
    step % settings.every === 0 ? Math.sqrt(settings.temperature / temperature) : 1,
  );
  return adjustable("rescaling", settings, {
    ...scaling,
    get recipe(): Recipe {
      return recipeOf({ name: "rescaling", ...settings });
    },
  });
}
