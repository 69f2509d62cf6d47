import { loopWarner } from "../core/repeated-warnings.js";
import { Validator } from "../core/validate.js";
import type { WarningListener } from "../core/warnings.js";
import { checkFluid, type Fluid } from "./fluid.js";
import { checkedLaw, dragPerSpeed, type DragLaw } from "./forces.js";
import { checkDrag } from "./limits.js";

export interface SettlingOptions {
  fluid: Fluid;
  diameter: number;
  /** Of the sphere. */
  density: number;
  gravity: number;
  /** Default `dragCoefficient`. The drag force must rise with the speed. */
  drag?: DragLaw;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

/** The speed at which drag balances weight less buoyancy. Negative for a sphere that rises. */
export function terminalVelocity(options: SettlingOptions): number {
  const check = new Validator("terminalVelocity");
  check.options(options, ["fluid", "diameter", "density", "gravity", "drag", "onWarning"]);
  const warn = loopWarner(check, options.onWarning);
  const fluid = checkFluid(check, options.fluid);
  const diameter = check.positive("diameter", options.diameter);
  const law = checkedLaw(check, options.drag);
  const excess = check.nonNegative("density", options.density) - fluid.density;
  const weight =
    (Math.PI / 6) * diameter ** 3 * excess * check.nonNegative("gravity", options.gravity);
  if (weight === 0) return 0;

  // Bisection on the logarithm, over any Reynolds number that there could be.
  const unit = fluid.viscosity / (fluid.density * diameter);
  const isTooSlow = (speed: number): boolean =>
    speed * dragPerSpeed(fluid, diameter, speed, law) < Math.abs(weight);
  let [slow, fast] = [1e-30 * unit, 1e30 * unit];
  if (isTooSlow(fast)) check.fail("this drag never balances the weight. Give a law that does.");
  for (let n = 0; n < 64; n++) {
    const middle = Math.sqrt(slow * fast);
    if (isTooSlow(middle)) slow = middle;
    else fast = middle;
  }
  if (!options.drag) checkDrag(warn, fast / unit);
  return Math.sign(weight) * fast;
}
