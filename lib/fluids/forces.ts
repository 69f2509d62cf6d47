// The forces on a sphere in a fluid. Vectors have three components, and any consistent units will do.
import { Validator } from "../core/validate.js";

export interface Fluid {
  density: number;
  /** The dynamic viscosity η. The kinematic one is ν = η/ρ. */
  viscosity: number;
}

/** C_D as a function of the Reynolds number. */
export type DragLaw = (reynolds: number) => number;

/** A sphere as the fluid sees it. */
export interface Immersion {
  fluid: Fluid;
  diameter: number;
  /** Of the sphere, relative to the fluid around it. */
  velocity: ArrayLike<number>;
}

/**
 * The drag coefficient of a smooth sphere at Re = ud/ν: (24/Re)(1 + 0.15 Re^0.687), or Newton's 0.44
 * where that is more, from Re = 989. It is within about 15 % of measurements up to the drag crisis near
 * Re = 2 × 10⁵. Schiller and Naumann, Z. Ver. Deutsch. Ing. 77, 318 (1933).
 */
export function dragCoefficient(reynolds: number): number {
  if (!(reynolds > 0 && reynolds < Infinity))
    new Validator("dragCoefficient").positive("reynolds", reynolds);
  return Math.max(0.44, (24 / reynolds) * (1 + 0.15 * reynolds ** 0.687));
}

export function checkFluid(check: Validator, fluid: Fluid): Fluid {
  check.expect(fluid instanceof Object, "fluid", fluid, "{ density, viscosity }");
  check.options(fluid, ["density", "viscosity"]);
  return {
    density: check.positive("the fluid's density", fluid.density),
    viscosity: check.positive("the fluid's viscosity", fluid.viscosity),
  };
}

export function checkedLaw(check: Validator, law: DragLaw | undefined): DragLaw {
  if (law === undefined) return dragCoefficient;
  check.expect(typeof law === "function", "drag", law, "a function from Re to C_D");
  return (reynolds) => check.nonNegative(`drag(${reynolds})`, law(reynolds));
}

/** The drag over the speed, (π/8) η d C_D Re. At rest it is the limit of that, Stokes's 3πηd. */
export function dragPerSpeed(fluid: Fluid, diameter: number, speed: number, law: DragLaw): number {
  const reynolds = Math.max(1e-30, (fluid.density * speed * diameter) / fluid.viscosity);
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

export function cross(a: readonly number[], b: readonly number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function vector(check: Validator, name: string, given: ArrayLike<number>): number[] {
  check.exactly(name, given, 3, "x, y and z");
  return Array.from(given);
}

function immersed(check: Validator, options: Immersion): [Fluid, number, number[]] {
  const { fluid, diameter, velocity } = options;
  return [
    checkFluid(check, fluid),
    check.positive("diameter", diameter),
    vector(check, "velocity", velocity),
  ];
}

const IMMERSION = ["fluid", "diameter", "velocity"] as const;

/** F = ½ρu² C_D πd²/4, against the velocity. The law is `dragCoefficient`, unless you give a `drag`. */
export function dragForce(options: Immersion & { drag?: DragLaw }): number[] {
  const check = new Validator("dragForce");
  check.options(options, [...IMMERSION, "drag"]);
  const [fluid, diameter, velocity] = immersed(check, options);
  const friction = dragPerSpeed(
    fluid,
    diameter,
    Math.hypot(...velocity),
    checkedLaw(check, options.drag),
  );
  return velocity.map((v) => 0 - friction * v);
}

/** The Magnus force (π/8)ρd³ ω × v on a spinning sphere. Exact for Re ≪ 1; on a ball, about half that. */
export function magnusForce(options: Immersion & { spin: ArrayLike<number> }): number[] {
  const check = new Validator("magnusForce");
  check.options(options, [...IMMERSION, "spin"]);
  const [fluid, diameter, velocity] = immersed(check, options);
  return cross(magnusAxis(fluid, diameter, vector(check, "spin", options.spin)), velocity);
}

/**
 * Saffman's lift 1.615 d² √(ρη/|Ω|) Ω × v in a shear flow of vorticity Ω, for Re ≪ 1. It pushes a
 * sphere that lags behind the fluid towards the faster side.
 */
export function shearLift(options: Immersion & { vorticity: ArrayLike<number> }): number[] {
  const check = new Validator("shearLift");
  check.options(options, [...IMMERSION, "vorticity"]);
  const [fluid, diameter, velocity] = immersed(check, options);
  return cross(
    saffmanAxis(fluid, diameter, vector(check, "vorticity", options.vorticity)),
    velocity,
  );
}

/** The torque −πηd³ω on a sphere that spins relative to the fluid, for ωd²/ν ≪ 1. */
export function viscousTorque(options: {
  fluid: Fluid;
  diameter: number;
  spin: ArrayLike<number>;
}): number[] {
  const check = new Validator("viscousTorque");
  check.options(options, ["fluid", "diameter", "spin"]);
  const { viscosity } = checkFluid(check, options.fluid);
  const friction = Math.PI * viscosity * check.positive("diameter", options.diameter) ** 3;
  return vector(check, "spin", options.spin).map((w) => 0 - friction * w);
}
