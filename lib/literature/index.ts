export { canonicalTemperature, maxwellVelocity } from "./canonical.js";
export { argon, lennardJonesLiquid } from "./lennard-jones.js";
