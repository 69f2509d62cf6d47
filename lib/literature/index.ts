export { canonicalTemperature, maxwellVelocity } from "./canonical.js";
export { argon, lennardJonesIsotherm, lennardJonesLiquid } from "./lennard-jones.js";
export { collapseThreshold, haffTime, woodpeckerCycle, zenoTime } from "./granular.js";
export { collisionRate, compressibilityFactor, type HardFluid } from "./hard-spheres.js";
export { orthoTerphenyl, thirteenAtomChain } from "./molecules.js";
export {
  cavityProfiles,
  cylinderArray,
  cylinderBenchmark,
  faxenDrag,
  sphereDrag,
} from "./flows.js";
export { argonGas, hardSphereGas, rarefiedCouette, rarefiedPoiseuille } from "./rarefied-gas.js";
