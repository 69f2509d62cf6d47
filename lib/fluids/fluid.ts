import type { Validator } from "../core/validate.js";

export interface Fluid {
  density: number;
  /** The dynamic viscosity η. The kinematic one is ν = η/ρ. */
  viscosity: number;
}

export function checkFluid(check: Validator, fluid: Fluid): Fluid {
  check.expect(fluid instanceof Object, "fluid", fluid, "{ density, viscosity }");
  check.options(fluid, ["density", "viscosity"]);
  return {
    density: check.positive("the fluid's density", fluid.density),
    viscosity: check.positive("the fluid's viscosity", fluid.viscosity),
  };
}

export const reynoldsOf = (fluid: Fluid, diameter: number, speed: number): number =>
  (fluid.density * speed * diameter) / fluid.viscosity;
