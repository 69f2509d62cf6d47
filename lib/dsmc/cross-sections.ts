import { fixed, settable } from "../core/settable.js";
import { logGamma } from "../core/special-functions.js";
import { Validator } from "../core/validate.js";
import type { Species } from "./gas.js";

/** The area σ that two molecules offer each other at a relative speed. They scatter in all directions. */
export type CrossSection = (speed: number, species: Species) => number;

/** σg = factor × g^power. */
export interface PowerLaw {
  factor: number;
  power: number;
}

/** Our own models carry their power, which lets them run in WebAssembly. */
const POWER = Symbol("power");

export function powerLawOf(crossSection: CrossSection, species: Species): PowerLaw | undefined {
  return POWER in crossSection
    ? { factor: crossSection(1, species), power: crossSection[POWER] as number }
    : undefined;
}

/** A model is a function, so it borrows from an empty object the refusal to have its options set. */
function model(name: string, options: object, power: number, area: CrossSection): CrossSection {
  const answers = Object.fromEntries(Object.keys(options).map((option) => [option, fixed]));
  const guards = Object.getOwnPropertyDescriptors(settable({}, name, answers));
  for (const option of Object.keys(options)) Object.defineProperty(area, option, guards[option]);
  return Object.assign(area, { [POWER]: power });
}

/** σ = πd². The viscosity goes as √T. */
export function hardSphereModel(options: { diameter: number }): CrossSection {
  const check = new Validator("hardSphereModel");
  check.options(options, ["diameter"]);
  const area = Math.PI * check.positive("diameter", options.diameter) ** 2;
  return model("hardSphereModel", options, 1, () => area);
}

export interface VariableHardSphereOptions {
  /** The effective diameter at `temperature`. */
  diameter: number;
  temperature: number;
  /** The viscosity goes as T^ω: from ½ for hard spheres to 1 for Maxwell's molecules. */
  omega: number;
}

/**
 * Bird's variable hard sphere (VHS), which is smaller in a faster collision:
 * σ = πd²(4kT/mg²)^(ω − ½)/Γ(5/2 − ω). At T it collides as often as a hard sphere of diameter d.
 * Bird, Molecular Gas Dynamics and the Direct Simulation of Gas Flows (1994).
 */
export function variableHardSphereModel(options: VariableHardSphereOptions): CrossSection {
  const check = new Validator("variableHardSphereModel");
  check.options(options, ["diameter", "temperature", "omega"]);
  const { omega } = options;
  const temperature = check.positive("temperature", options.temperature);
  check.expect(omega >= 0.5 && omega <= 1, "omega", omega, "from 0.5 to 1");
  const area =
    (Math.PI * check.positive("diameter", options.diameter) ** 2) / Math.exp(logGamma(2.5 - omega));
  const crossSection: CrossSection = (speed, { mass, boltzmann }) =>
    area * ((4 * boltzmann * temperature) / (mass * speed * speed)) ** (omega - 0.5);
  return model("variableHardSphereModel", options, 2 - 2 * omega, crossSection);
}

/** ⟨σg⟩ in equilibrium, where x = g/√(4kT/m) has the density (4/√π)x² exp(−x²). By the midpoint rule. */
export function meanSweptVolume(
  crossSection: CrossSection,
  species: Species,
  temperature: number,
): number {
  const unit = Math.sqrt((4 * species.boltzmann * temperature) / species.mass);
  const width = 0.02;
  let sum = 0;
  for (let x = width / 2; x < 6; x += width) {
    sum += x * x * Math.exp(-x * x) * unit * x * crossSection(unit * x, species);
  }
  return (4 / Math.sqrt(Math.PI)) * width * sum;
}
