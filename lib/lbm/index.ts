export type { DiskOptions, DiskState } from "./free-disk.js";
export { LatticeBoltzmann } from "./lattice-boltzmann.js";
export type { Load, Obstacle } from "./obstacle.js";
export type { LatticeBoltzmannOptions, LatticeState } from "./settings.js";
export { channelFlow, cylinderInChannel, lidDrivenCavity } from "./setups.js";
export type { CylinderFlow, Flow, SetupOptions } from "./setups.js";
export type { Side, Sides } from "./sides.js";
export { latticeUnits, type LatticeUnits, type UnitOptions } from "./units.js";
