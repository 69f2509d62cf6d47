export type { ContactForce, ContactState } from "./contact.js";
export { ContactDynamics, type ParticleContact } from "./contact-dynamics.js";
export {
  Mechanism,
  type MechanismContact,
  type MechanismModel,
  type MechanismOptions,
} from "./mechanism.js";
export type { ContactDynamicsOptions } from "./settings.js";
export type { SolverOptions } from "./solver.js";
export { woodpecker, type WoodpeckerOptions } from "./woodpecker.js";
