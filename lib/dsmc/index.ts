export { hardSphereModel, variableHardSphereModel } from "./cross-sections.js";
export type { CrossSection, VariableHardSphereOptions } from "./cross-sections.js";
export { Dsmc, type DsmcOptions, type MeasureOptions } from "./dsmc.js";
export { uniformGas, type Gas, type GasOptions, type Species } from "./gas.js";
export type { Profiles, WallFlux } from "./profiles.js";
export { couetteFlow, heatConduction, poiseuilleFlow, type GapOptions } from "./setups.js";
export type { GasSides, GasWall } from "./walls.js";
