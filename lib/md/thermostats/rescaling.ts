import { Validator } from "../../core/validate.js";
import type { Thermostat } from "./thermostat.js";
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
export function rescaling(options: RescalingOptions): Thermostat {
  const check = new Validator("rescaling");
  check.options(options, ["temperature", "every"]);
  const target = check.positive("temperature", options.temperature);
  const every = check.integer("every", options.every ?? 1, 1);
  const scaling = velocityScaling(({ temperature, step }) =>
    step % every === 0 ? Math.sqrt(target / temperature) : 1,
  );
  return { ...scaling, recipe: { name: "rescaling", temperature: target, every } };
}
