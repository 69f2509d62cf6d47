export { InelasticCollapse } from "./collisions/collapse.js";
export type { CollisionRule, Contact } from "./collisions/collision-rule.js";
export type { Collision } from "./engines/event-engine.js";
export { HardSpheres } from "./hard-spheres.js";
export type { EventRunOptions } from "./run-events.js";
export type { HardSpheresOptions } from "./settings.js";
export { collisionTime } from "./scheduling/timing.js";
