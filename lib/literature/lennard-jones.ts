/** The Lennard-Jones model of argon, with its units spelt as mathjs reads them. */
export const argon = Object.freeze({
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
export const lennardJonesLiquid = Object.freeze({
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
