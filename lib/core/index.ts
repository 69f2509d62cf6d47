export { minimumImage, volume, wrap, type Box } from "./box.js";
export type { Field, Region, VelocityField } from "./field.js";
export { InputError, SimulationError } from "./errors.js";
export {
  centreOfMassVelocity,
  degreesOfFreedom,
  kineticEnergy,
  temperature,
  type Restrictions,
} from "./kinetics.js";
export { fccLattice, squareLattice, triangularLattice, type LatticeOptions } from "./lattices.js";
export { moleculesAt, type MoleculeOptions } from "./molecules.js";
export { packingFraction, randomPacking, type PackingOptions } from "./packing.js";
export { createParticles, type MatterOptions, type ParticleOptions } from "./particles.js";
export type { ProgressListener } from "./progress.js";
export { Random } from "./random.js";
export type { Observable, RecordOptions, Series } from "./recorder.js";
export type { RunOptions } from "./run.js";
export { copyParticles, type Particles } from "./state.js";
export type { Backend } from "./webassembly.js";
export type { WarningListener, WarningOptions } from "./warnings.js";
export type { SteadyStateOptions } from "./steady-state.js";
