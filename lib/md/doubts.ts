// What a simulation can run with, although it is probably not what its user means.
import { SimulationError } from "../core/errors.js";
import { thermalEnergy } from "../core/kinetics.js";
import type { Particles } from "../core/state.js";
import { kelvinMistake } from "../core/units.js";
import type { Warnings } from "../core/warnings.js";
import type { Mechanics } from "./mechanics.js";
import { flawsOf } from "./potentials/flaws.js";
import type { PairPotential } from "./potentials/potential.js";
import type { AdjustableThermostat } from "./thermostats/thermostat.js";

/** Also for a system that has no degree of freedom. */
export function temperatureOf({ particles, degreesOfFreedom }: Mechanics): number {
  return (2 * thermalEnergy(particles)) / (degreesOfFreedom || 1);
}

/** The temperature of a bath, or 0 if it does not say. */
export function targetOf(bath?: AdjustableThermostat): number {
  const target = bath?.canonicalAt ?? bath?.temperature;
  return typeof target === "number" ? target : 0;
}

/** A run that fails at a temperature in kelvin fails for that reason, whatever else it notices. */
export function blamingUnits(
  error: unknown,
  { particles, field }: Mechanics,
  temperature: number,
): unknown {
  if (!(error instanceof SimulationError)) return error;
  const mistake = kelvinMistake(particles.masses, temperature);
  if (mistake) return new SimulationError(`The run blew up: ${mistake}`, { cause: error });
  const { recipe } = field.potential;
  if (recipe?.name === "lennardJones" && temperature > 100 * recipe.epsilon) {
    error.message +=
      ` The temperature is ${(temperature / recipe.epsilon).toPrecision(3)} times epsilon. Is it in ` +
      "kelvin? Here Boltzmann's constant is k = 1, so a temperature is the energy kT.";
  }
  return error;
}

export function doubtStart(
  system: Mechanics,
  temperature: number,
  dt: number,
  warnings: Warnings,
): void {
  const { particles, field } = system;
  const { potential } = field;
  doubtShapes(particles, potential, warnings);
  const closest = (): number | undefined => field.closestPair()?.distance;
  for (const flaw of flawsOf(potential, { dimension: particles.dimension, temperature, closest })) {
    warnings.give(flaw, flaw);
  }
  if (field.tail().energyPerParticle !== 0) {
    const { wraps, largest } = system.clusters();
    if (!wraps && largest > Math.max(2, 0.75 * particles.count)) {
      warnings.give(
        "tail",
        "A tail correction assumes a fluid that fills the box evenly, but these atoms form a lone " +
          "cluster. Leave it out, and use a longer cutoff.",
      );
    }
  }
  const mistake = kelvinMistake(particles.masses, temperature);
  const flight = dt * Math.sqrt(temperature / particles.masses.reduce((a, b) => Math.min(a, b)));
  if (mistake) warnings.give("units", `MolecularDynamics: ${mistake}`);
  else if (potential.cutoff > 0 && flight > 0.2 * field.range) {
    warnings.give(
      "flight",
      `At the temperature ${temperature.toPrecision(3)} an atom flies ${flight.toPrecision(3)} in ` +
        "one step, and can pass through another unnoticed. Use a smaller dt; and mind that " +
        "Boltzmann's constant is 1, so a temperature is an energy.",
    );
  }
}

/** Atoms are points. The default radius ½ says nothing, and nor does one that suits the potential. */
export function doubtShapes(
  { radii, spins }: Particles,
  { cutoff, diameter }: PairPotential,
  warnings: Warnings,
): void {
  const [first] = radii;
  const isOff = first !== 0.5 && diameter !== undefined && Math.abs(first / diameter - 0.5) > 0.25;
  if (cutoff > 0 && (isOff || radii.some((radius) => radius !== first))) {
    warnings.give(
      "radii",
      "MolecularDynamics uses radius only for drawing: the one potential gives all atoms the same " +
        "size. Set that with its sigma; for unequal sizes, use HardSpheres or ContactDynamics.",
    );
  }
  if (spins?.some((spin) => spin !== 0)) {
    warnings.give(
      "spins",
      "The atoms of MolecularDynamics are points, so their spins have no effect. For bodies that " +
        "turn, use rigidMolecules, or HardSpheres.",
    );
  }
}
