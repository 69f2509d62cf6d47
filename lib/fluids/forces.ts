// The forces on a sphere in a fluid. Vectors have three components, and any consistent units will do.
import { loopWarner } from "../core/repeated-warnings.js";
import { Validator } from "../core/validate.js";
import type { WarningListener } from "../core/warnings.js";
import { checkFluid, reynoldsOf, type Fluid } from "./fluid.js";
import { checkDrag, checkLift } from "./limits.js";
import { torquePerSpin } from "./spin.js";
import { cross, vector } from "./vectors.js";

/** C_D as a function of the Reynolds number. */
export type DragLaw = (reynolds: number) => number;

/** A sphere as the fluid sees it. */
export interface Immersion {
  fluid: Fluid;
  diameter: number;
  /** Of the sphere, relative to the fluid around it. */
  velocity: ArrayLike<number>;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

/**
 * The drag coefficient of a smooth sphere at Re = ud/ν: (24/Re)(1 + 0.15 Re^0.687), or Newton's 0.44
 * where that is more, from Re = 989. It is within about 15 % of measurements up to the drag crisis near
 * Re = 3 × 10⁵. Beyond that it is far too large, and the functions that apply it to a sphere warn.
 * Schiller and Naumann, Z. Ver. Deutsch. Ing. 77, 318 (1933).
 */
export function dragCoefficient(reynolds: number): number {
  if (!(reynolds > 0 && reynolds < Infinity))
    new Validator("dragCoefficient").positive("reynolds", reynolds);
  return Math.max(0.44, (24 / reynolds) * (1 + 0.15 * reynolds ** 0.687));
}

export function checkedLaw(check: Validator, law: DragLaw | undefined): DragLaw {
  if (law === undefined) return dragCoefficient;
  check.expect(typeof law === "function", "drag", law, "a function from Re to C_D");
  return (reynolds) => check.nonNegative(`drag(${reynolds})`, law(reynolds));
}

/** The drag over the speed, (π/8) η d C_D Re. At rest it is the limit of that, Stokes's 3πηd. */
export function dragPerSpeed(fluid: Fluid, diameter: number, speed: number, law: DragLaw): number {
  const reynolds = Math.max(1e-30, reynoldsOf(fluid, diameter, speed));
  return (Math.PI / 8) * fluid.viscosity * diameter * law(reynolds) * reynolds;
}

/** The vector B with which a lift is B × velocity. Rubinow and Keller, J. Fluid Mech. 11, 447 (1961). */
export function magnusAxis(fluid: Fluid, diameter: number, spin: number[]): number[] {
  return spin.map((w) => (Math.PI / 8) * fluid.density * diameter ** 3 * w);
}

/** The same for Saffman's lift. J. Fluid Mech. 22, 385 (1965). */
export function saffmanAxis(fluid: Fluid, diameter: number, vorticity: number[]): number[] {
  const shear = Math.hypot(...vorticity);
  const size = 1.615 * diameter ** 2 * Math.sqrt((fluid.density * fluid.viscosity) / shear);
  return vorticity.map((w) => (shear > 0 ? size * w : 0));
}

const IMMERSION = ["fluid", "diameter", "velocity", "onWarning"] as const;

function immersed(check: Validator, options: Immersion): [Fluid, number, number[], number] {
  const fluid = checkFluid(check, options.fluid);
  const diameter = check.positive("diameter", options.diameter);
  const velocity = vector(check, "velocity", options.velocity);
  return [fluid, diameter, velocity, reynoldsOf(fluid, diameter, Math.hypot(...velocity))];
}

/** F = ½ρu² C_D πd²/4, against the velocity. The law is `dragCoefficient`, unless you give a `drag`. */
export function dragForce(options: Immersion & { drag?: DragLaw }): number[] {
  const check = new Validator("dragForce");
  check.options(options, [...IMMERSION, "drag"]);
  const [fluid, diameter, velocity, reynolds] = immersed(check, options);
  const [law, warn] = [checkedLaw(check, options.drag), loopWarner(check, options.onWarning)];
  if (!options.drag) checkDrag(warn, reynolds);
  const friction = dragPerSpeed(fluid, diameter, Math.hypot(...velocity), law);
  return velocity.map((v) => 0 - friction * v);
}

/**
 * The Magnus force (π/8)ρd³ ω × v on a spinning sphere, times the factor `magnus`. That is 1 by
 * default, which is exact for Re ≪ 1; about 0.5 suits a ball in air.
 */
export function magnusForce(
  options: Immersion & { spin: ArrayLike<number>; magnus?: number },
): number[] {
  const check = new Validator("magnusForce");
  check.options(options, [...IMMERSION, "spin", "magnus"]);
  return liftForce(check, options, "magnus", magnusAxis, vector(check, "spin", options.spin));
}

/**
 * Saffman's lift 1.615 d² √(ρη/|Ω|) Ω × v in a shear flow of vorticity Ω, times the factor `lift`. That
 * is 1 by default, for Re ≪ 1. It pushes a sphere that lags behind the fluid towards the faster side.
 */
export function shearLift(
  options: Immersion & { vorticity: ArrayLike<number>; lift?: number },
): number[] {
  const check = new Validator("shearLift");
  check.options(options, [...IMMERSION, "vorticity", "lift"]);
  const vorticity = vector(check, "vorticity", options.vorticity);
  return liftForce(check, options, "lift", saffmanAxis, vorticity);
}

function liftForce(
  check: Validator,
  options: Immersion & { magnus?: number; lift?: number },
  name: "magnus" | "lift",
  axisOf: typeof magnusAxis,
  rotation: number[],
): number[] {
  const [fluid, diameter, velocity, reynolds] = immersed(check, options);
  const factor = check.nonNegative(name, options[name] ?? 1);
  const warn = loopWarner(check, options.onWarning);
  const force = cross(axisOf(fluid, diameter, rotation), velocity);
  if (options[name] === undefined && Math.hypot(...force) > 0) checkLift(warn, name, reynolds);
  return force.map((part) => factor * part);
}

/**
 * The torque on a sphere that spins relative to the fluid: −πηd³ω up to Re = ωd²/ν = 32, and
 * (12.9√Re + 128.4)/64π times that above.
 */
export function viscousTorque(options: {
  fluid: Fluid;
  diameter: number;
  spin: ArrayLike<number>;
}): number[] {
  const check = new Validator("viscousTorque");
  check.options(options, ["fluid", "diameter", "spin"]);
  const fluid = checkFluid(check, options.fluid);
  const diameter = check.positive("diameter", options.diameter);
  const spin = vector(check, "spin", options.spin);
  const friction = torquePerSpin(fluid, diameter, Math.hypot(...spin));
  return spin.map((w) => 0 - friction * w);
}
