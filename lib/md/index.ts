export { berendsen, type BerendsenOptions } from "./berendsen.js";
export { bussi, type BussiOptions } from "./bussi.js";
export { lennardJones, type LennardJonesOptions } from "./lennard-jones.js";
export {
  MolecularDynamics,
  type MolecularDynamicsOptions,
  type MolecularDynamicsQuantity,
} from "./molecular-dynamics.js";
export { idealGas, type PairPotential } from "./potential.js";
export { rescaling, type RescalingOptions } from "./rescaling.js";
export type { Coupling, ThermalSystem, Thermostat } from "./thermostat.js";
export { velocityScaling, type ScalingRule, type ScalingState } from "./velocity-scaling.js";
