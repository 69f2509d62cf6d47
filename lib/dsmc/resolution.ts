import type { Warnings } from "../core/warnings.js";
import { meanSweptVolume, type CrossSection } from "./cross-sections.js";
import type { Gas } from "./gas.js";

export interface Scales {
  /** τ = 1/(n⟨σg⟩). */
  collisionTime: number;
  /** The mean speed times τ. For hard spheres, 1/(√2 πd²n). */
  meanFreePath: number;
}

/** In equilibrium at this density and temperature. Without heat there are no collisions. */
export function scalesOf(
  crossSection: CrossSection,
  gas: Gas,
  density: number,
  temperature: number,
): Scales {
  if (!(temperature > 0 && density > 0)) return { collisionTime: Infinity, meanFreePath: Infinity };
  const collisionTime = 1 / (density * meanSweptVolume(crossSection, gas, temperature));
  const meanSpeed = Math.sqrt((8 * gas.boltzmann * temperature) / (Math.PI * gas.mass));
  return { collisionTime, meanFreePath: meanSpeed * collisionTime };
}

/**
 * Partners are drawn from a whole cell, and fly for a whole step. If either is longer than nature's,
 * momentum and heat spread too fast. `widths` are those of the cells along axes that may vary.
 */
export function warnIfCoarse(
  warnings: Warnings,
  scales: Scales,
  widths: number[],
  dt: number,
  where = "",
): void {
  const { collisionTime, meanFreePath } = scales;
  const widest = Math.max(0, ...widths);
  if (widest > meanFreePath) {
    warnings.give(
      "cells",
      `the cells are ${widest.toPrecision(3)} wide, and the mean free path${where} is only ` +
        `${meanFreePath.toPrecision(3)}, so viscosity and heat conduction come out too large. Use ` +
        "more cells; a third of the mean free path is usual.",
    );
  }
  if (dt > collisionTime) {
    warnings.give(
      "dt",
      `dt = ${dt.toPrecision(3)} exceeds the collision time${where}, ${collisionTime.toPrecision(3)}, ` +
        "so viscosity and heat conduction come out too large. A fifth of it is usual.",
    );
  }
}
