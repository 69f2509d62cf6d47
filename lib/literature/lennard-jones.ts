import { frozen } from "./frozen.js";

/** The Lennard-Jones model of argon, with its units spelt as mathjs reads them. */
export const argon = frozen({
  sigma: "0.3405 nm",
  /** The depth of the well as a temperature, ε/k. */
  epsilonOverK: "119.8 K",
  molarMass: "39.948 g/mol",
  source: "Rowley, Nicholson and Parsonage's parameters, as listed in SklogWiki, “Argon”",
});

/**
 * The Lennard-Jones liquid, cut and shifted at 2.5σ, at one state point and in the limit of many
 * particles. Energy and heat capacity are per particle and include the kinetic part.
 */
export const lennardJonesLiquid = frozen({
  density: 0.75,
  temperature: 1,
  cutoff: 2.5,
  energy: -2.9286,
  pressure: 0.9897,
  heatCapacity: 2.2787,
  source:
    "The equation of state of Thol et al., Int. J. Thermophys. 36, 25 (2015), as evaluated in the " +
    "guide to the examples of Allen and Tildesley, Computer Simulation of Liquids, 2nd ed.",
});

/**
 * The liquid branch of an isotherm of the full Lennard-Jones potential, from Monte Carlo runs of 500
 * atoms, cut at 3σ, with tail corrections. The energy is per particle. Where they are given, the
 * errors are up to 0.0024 in the energy and 0.014 in the pressure.
 */
export const lennardJonesIsotherm = frozen({
  temperature: 0.85,
  cutoff: 3,
  states: [
    { density: 0.776, potentialEnergy: -5.5121, pressure: 0.0067714 },
    { density: 0.78, potentialEnergy: -5.5386, pressure: 0.047924 },
    { density: 0.82, potentialEnergy: -5.7947, pressure: 0.55355 },
    { density: 0.86, potentialEnergy: -6.0305, pressure: 1.266 },
    { density: 0.9, potentialEnergy: -6.2391, pressure: 2.2314 },
  ],
  source: "NIST Standard Reference Simulation Website, Lennard-Jones fluid, NVT Monte Carlo",
});
