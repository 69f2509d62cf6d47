export { canonicalTemperature, maxwellVelocity } from "./canonical.js";
export { argon, lennardJonesIsotherm, lennardJonesLiquid } from "./lennard-jones.js";
export { collapseThreshold, haffTime, zenoTime } from "./granular.js";
export { collisionRate, compressibilityFactor, type HardFluid } from "./hard-spheres.js";
export { orthoTerphenyl, thirteenAtomChain } from "./molecules.js";
