export { dragCoefficient, dragForce, magnusForce, shearLift, viscousTorque } from "./forces.js";
export type { Fluid } from "./fluid.js";
export type { DragLaw, Immersion } from "./forces.js";
export { NavierStokes, type FlowState, type NavierStokesOptions } from "./navier-stokes.js";
export { SphereInFluid, type SphereInFluidOptions, type SphereState } from "./sphere-in-fluid.js";
export { terminalVelocity, type SettlingOptions } from "./terminal-velocity.js";
