export { MolecularDynamics } from "./molecular-dynamics.js";
export type { MolecularDynamicsOptions } from "./options.js";
export type { Recipe } from "./recipe.js";

export { formulaPotential, type FormulaPotentialOptions } from "./formula-potential.js";
export { lennardJones, type LennardJonesOptions } from "./lennard-jones.js";
export { lookupTable, type LookupTableOptions } from "./lookup-table.js";
export { idealGas, type PairPotential } from "./potential.js";
export { tablePotential, type TablePotentialOptions } from "./table-potential.js";
export type { Truncation } from "./truncation.js";

export type { BondOptions } from "./bonds.js";
export type { ConstrainedMotion, Constraints } from "./constraints.js";
export { rigidBonds, type RigidBondOptions } from "./rigid-bonds.js";
export type { Spring, SpringOptions } from "./springs.js";

export { andersen, type AndersenOptions } from "./andersen.js";
export { berendsen, type BerendsenOptions } from "./berendsen.js";
export { bussi, type BussiOptions } from "./bussi.js";
export { isokinetic, type IsokineticOptions } from "./isokinetic.js";
export { noseHoover, type NoseHooverOptions } from "./nose-hoover.js";
export { rescaling, type RescalingOptions } from "./rescaling.js";
export type { Coupling, ThermalSystem, Thermostat } from "./thermostat.js";
export { velocityScaling, type ScalingRule, type ScalingState } from "./velocity-scaling.js";

export type { Barostat, BarostatCoupling, CompressibleSystem } from "./barostat.js";
export { berendsenBarostat, type BerendsenBarostatOptions } from "./berendsen-barostat.js";
export { piston, type PistonOptions } from "./piston.js";

export { heatCapacity } from "./heat-capacity.js";
export {
  radialDistribution,
  type RadialDistribution,
  type RadialDistributionOptions,
} from "./radial-distribution.js";
export {
  meanSquaredDisplacement,
  velocityAutocorrelation,
  type Correlation,
  type CorrelationOptions,
  type DisplacementOptions,
  type Trajectory,
} from "./time-correlations.js";
