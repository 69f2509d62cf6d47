export { canonicalTemperature, maxwellVelocity } from "./canonical.js";
export { argon, lennardJonesLiquid } from "./lennard-jones.js";
export { collapseThreshold, haffTime, zenoTime } from "./granular.js";
export { collisionRate, compressibilityFactor, type HardFluid } from "./hard-spheres.js";
