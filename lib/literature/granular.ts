import { Validator } from "../core/validate.js";
import { frozen } from "./frozen.js";
import { collisionRate, type HardFluid } from "./hard-spheres.js";

function inelastic(check: Validator, restitution: number): number {
  const isInelastic = check.nonNegative("restitution", restitution) < 1;
  return check.expect(isInelastic, "restitution", restitution, "below 1");
}

/**
 * The time τ = 2d/((1 − e²)ω) in Haff's law, T(t) = T(0)/(1 + t/τ)², where ω is the collision rate
 * at the start. It holds while the gas is uniform and Maxwellian, for a unit mass and diameter.
 * P. K. Haff, J. Fluid Mech. 134, 401 (1983).
 */
export function haffTime(gas: HardFluid & { temperature: number; restitution: number }): number {
  const check = new Validator("haffTime");
  check.options(gas, ["dimension", "packingFraction", "temperature", "restitution"]);
  const { restitution, ...fluid } = gas;
  return (2 * gas.dimension) / ((1 - inelastic(check, restitution) ** 2) * collisionRate(fluid));
}

/** When a ball that is let go from `height` has made all its bounces: √(2h/g)(1 + e)/(1 − e). */
export function zenoTime(ball: { height: number; gravity: number; restitution: number }): number {
  const check = new Validator("zenoTime");
  check.options(ball, ["height", "gravity", "restitution"]);
  const e = inelastic(check, ball.restitution);
  const fall = Math.sqrt(
    (2 * check.nonNegative("height", ball.height)) / check.positive("gravity", ball.gravity),
  );
  return (fall * (1 + e)) / (1 - e);
}

/**
 * Below this restitution, 7 − 4√3, three equal particles on a line can collapse.
 * T. Zhou and L. P. Kadanoff, "Inelastic collapse of three particles", arXiv:mtrl-th/9604003.
 */
export const collapseThreshold: number = 7 - 4 * Math.sqrt(3);

/** The steady rhythm of the toy that `woodpecker` describes: its period in s, and the bird's lowest tilt. */
export const woodpeckerCycle = frozen({
  period: 0.1452,
  lowestTilt: -0.53,
  source: "Leine, Glocker and van Campen, ASME DETC2001/VIB-21608 (2001)",
});
