import type { BarostatCoupling } from "./barostats/barostat.js";
import type { Mechanics } from "./mechanics.js";
import type { Coupling } from "./thermostats/thermostat.js";

// One step of velocity Verlet: half a kick, a drift, new forces, half a kick. It is reversible and
// symplectic, so the energy error is O(Δt²) and does not grow, while Δt resolves every collision.
// A barostat and a thermostat wrap it like the skins of an onion, which keeps it reversible.

/** The step up to the new forces. */
export function openStep(
  system: Mechanics,
  dt: number,
  bath?: Coupling,
  barostat?: BarostatCoupling,
): void {
  bath?.beforeStep?.();
  const stretch = barostat && Math.exp((barostat.beforeStep() * dt) / 2);
  kick(system, dt / 2, bath);
  if (stretch !== undefined) system.stretch(stretch);
  system.drift(dt);
  if (stretch !== undefined) system.stretch(stretch);
  system.field.compute();
}

/** The rest of it. */
export function closeStep(
  system: Mechanics,
  dt: number,
  bath?: Coupling,
  barostat?: BarostatCoupling,
): void {
  kick(system, dt / 2, bath);
  system.constrainVelocities();
  barostat?.afterStep?.();
  bath?.afterStep();
}

function kick(system: Mechanics, dt: number, bath?: Coupling): void {
  if (!bath?.kick) return system.kick(dt);
  system.constrainVelocities();
  bath.kick(system.accelerations(), dt);
}
