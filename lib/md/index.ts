export { MolecularDynamics } from "./molecular-dynamics.js";
export type { MolecularDynamicsOptions } from "./options.js";
export type { Recipe } from "./recipe.js";

export { formulaPotential, type FormulaPotentialOptions } from "./potentials/formula-potential.js";
export { lennardJones, type LennardJonesOptions } from "./potentials/lennard-jones.js";
export { lookupTable, type LookupTableOptions } from "./potentials/lookup-table.js";
export { idealGas, type PairPotential } from "./potentials/potential.js";
export { tablePotential, type TablePotentialOptions } from "./potentials/table-potential.js";
export type { Truncation } from "./potentials/truncation.js";

export type { BondOptions } from "./interactions/bonds.js";
export type { ConstrainedMotion, Constraints } from "./constraints/constraints.js";
export { rigidBonds, type RigidBondOptions } from "./constraints/rigid-bonds.js";
export type { Spring, SpringOptions } from "./interactions/springs.js";

export { andersen, type AndersenOptions } from "./thermostats/andersen.js";
export { berendsen, type BerendsenOptions } from "./thermostats/berendsen.js";
export { bussi, type BussiOptions } from "./thermostats/bussi.js";
export { isokinetic, type IsokineticOptions } from "./thermostats/isokinetic.js";
export { noseHoover, type NoseHooverOptions } from "./thermostats/nose-hoover.js";
export { rescaling, type RescalingOptions } from "./thermostats/rescaling.js";
export type {
  AdjustableThermostat,
  Coupling,
  ThermalSystem,
  Thermostat,
} from "./thermostats/thermostat.js";
export {
  velocityScaling,
  type ScalingRule,
  type ScalingState,
} from "./thermostats/velocity-scaling.js";

export type {
  AdjustableBarostat,
  Barostat,
  BarostatCoupling,
  CompressibleSystem,
} from "./barostats/barostat.js";
export { berendsenBarostat, type BerendsenBarostatOptions } from "./barostats/berendsen.js";
export { piston, type PistonOptions } from "./barostats/piston.js";

export { heatCapacity } from "./measures/heat-capacity.js";
export {
  radialDistribution,
  type RadialDistribution,
  type RadialDistributionOptions,
} from "./measures/radial-distribution.js";
export {
  meanSquaredDisplacement,
  velocityAutocorrelation,
  type Correlation,
  type CorrelationOptions,
  type DisplacementOptions,
  type Trajectory,
} from "./measures/time-correlations.js";
