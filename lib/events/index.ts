export { InelasticCollapse } from "./collapse.js";
export type { CollisionRule, Contact } from "./collision-rule.js";
export type { Collision } from "./event-engine.js";
export { HardSpheres } from "./hard-spheres.js";
export type { EventRunOptions } from "./run-events.js";
export type { HardSpheresOptions } from "./settings.js";
export { collisionTime } from "./timing.js";
