import { SimulationError } from "../core/errors.js";
import type { Particles } from "../core/state.js";
import type { ForceField } from "./force-field.js";

/**
 * Whether the time step still resolves the forces. Within one step a force bends a path by fΔt²/m.
 * In a sound run that is below a thousandth of the forces' range; at a tenth, the collision is lost.
 */
export function isResolved(
  particles: Particles,
  { forces, range }: ForceField,
  dt: number,
): boolean {
  const { dimension, count, masses } = particles;
  const most = (0.1 * range) / (dt * dt);
  for (let i = 0, n = 0; i < count; i++, n += dimension) {
    const limit = most * masses[i];
    // Written so that NaN fails too. In a plane, the last component is the second.
    if (!(
      Math.abs(forces[n]) <= limit &&
      Math.abs(forces[n + 1]) <= limit &&
      Math.abs(forces[n + dimension - 1]) <= limit
    ))
      return false;
  }
  return true;
}

/** Names the closest pair, as a sentence to add to a message. */
export function suspects(field: ForceField): string {
  const pair = field.closestPair();
  if (!pair) return "";
  return ` The closest particles, ${pair.i} and ${pair.j}, are ${pair.distance.toPrecision(3)} apart.`;
}

/** Says where a run failed and what to change. */
export function blowUp(field: ForceField, step: number, dt: number): SimulationError {
  if (step === 0) {
    return new SimulationError(
      `The forces at the start are too large for dt = ${dt}.${suspects(field)} ` +
        "Start from a lattice or a lower density, or use a smaller dt.",
    );
  }
  const guide =
    field.springs.all.length > 0
      ? "a spring needs some 20 steps for each of its periods"
      : "0.005 suits a Lennard-Jones liquid";
  return new SimulationError(
    `The run blew up at step ${step}: the forces are too large for dt = ${dt}.${suspects(field)} ` +
      `Start again with a smaller dt; ${guide}.`,
  );
}
