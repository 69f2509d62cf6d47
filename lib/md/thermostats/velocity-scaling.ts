import { SimulationError } from "../../core/errors.js";
import { centreOfMassVelocity, kineticEnergy, scaleVelocities } from "../../core/kinetics.js";
import { Random } from "../../core/random.js";
import { unchangeable } from "../../core/settable.js";
import { describe, Validator } from "../../core/validate.js";
import type { Coupling, ThermalSystem, Thermostat } from "./thermostat.js";

/** What a scaling rule knows after a step. */
export interface ScalingState {
  /** The instantaneous temperature 𝒯. */
  temperature: number;
  degreesOfFreedom: number;
  dt: number;
  step: number;
  random: Random;
}

/** Gives the factor α by which all velocities are multiplied, so that 𝒯 becomes α²𝒯. */
export type ScalingRule = (state: ScalingState) => number;

/**
 * A thermostat from a scaling rule. Only motion relative to the centre of mass is scaled: a drift
 * that was scaled too would grow until it held all the energy, the "flying ice cube".
 */
export function velocityScaling(rule: ScalingRule, options: { seed?: number } = {}): Thermostat {
  const check = new Validator("velocityScaling");
  check.expect(typeof rule === "function", "the rule", rule, "a function that returns a factor");
  check.options(options, ["seed"]);
  const seed = check.integer("seed", options.seed ?? 1, 0);
  return unchangeable<Thermostat>(
    { conservesMomentum: true, couple: (system) => couple(system, rule, new Random(seed)) },
    "velocityScaling",
  );
}

function couple(system: ThermalSystem, rule: ScalingRule, random: Random): Coupling {
  const { particles, degreesOfFreedom, dt } = system;
  let bathEnergy = 0;
  return {
    energy: () => bathEnergy,
    afterStep(): void {
      const drift = centreOfMassVelocity(particles);
      const kinetic = kineticEnergy(particles, drift);
      const temperature = (2 * kinetic) / degreesOfFreedom;
      const factor = rule({ temperature, degreesOfFreedom, dt, step: system.step, random });
      if (!Number.isFinite(factor) || Math.abs(factor) > LARGEST_FACTOR) {
        throw badFactor(factor, temperature, system.step);
      }
      if (factor === 1) return;
      scaleVelocities(particles, factor, drift);
      bathEnergy += (1 - factor * factor) * kinetic;
    },
  };
}

/** Forces that cancel on a lattice leave rounding noise; only a factor beyond this makes it heat. */
const LARGEST_FACTOR = 1e10;

function badFactor(factor: unknown, temperature: number, step: number): SimulationError {
  if (temperature < LARGEST_FACTOR ** -2) return atRest();
  return new SimulationError(
    `At step ${step} and temperature ${temperature.toPrecision(3)} the scaling rule gave ` +
      `${describe(factor)}. It must return a moderate, finite factor.`,
  );
}

/** Fails if there is no thermal motion that scaling could bring to the temperature `target`. */
export function requireMotion(temperature: number, target: number): void {
  if (temperature * LARGEST_FACTOR ** 2 < target) throw atRest();
}

function atRest(): SimulationError {
  return new SimulationError(
    "A thermostat that scales velocities cannot heat particles at rest. " +
      "Give them a temperature when you create them, or use andersen.",
  );
}
