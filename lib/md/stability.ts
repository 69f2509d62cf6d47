import { SimulationError } from "../core/errors.js";
import type { Particles } from "../core/state.js";
import type { PairForces } from "./pair-forces.js";

/**
 * Whether the time step still resolves the forces. Within one step a force bends a path by fΔt²/m.
 * In a sound run that is below a thousandth of the cutoff; at a tenth, the collision is lost.
 */
export function isResolved(
  particles: Particles,
  forces: Float64Array,
  dt: number,
  cutoff: number,
): boolean {
  const { dimension, count, masses } = particles;
  for (let i = 0; i < count; i++) {
    const limit = (0.1 * cutoff * masses[i]) / (dt * dt);
    for (let n = dimension * i; n < dimension * (i + 1); n++) {
      if (!(Math.abs(forces[n]) <= limit)) return false; // NaN fails too
    }
  }
  return true;
}

/** Says where a run failed and what to change. */
export function blowUp(field: PairForces, step: number, dt: number): SimulationError {
  const pair = field.closestPair();
  const suspects = pair
    ? ` The closest particles, ${pair.i} and ${pair.j}, are ${pair.distance.toPrecision(3)} apart.`
    : "";
  return new SimulationError(
    step === 0
      ? `The forces at the start are too large for dt = ${dt}.${suspects} ` +
          "Start from a lattice or a lower density, or use a smaller dt."
      : `The run blew up at step ${step}: the forces are too large for dt = ${dt}.${suspects} ` +
          "Start again with a smaller dt; 0.005 suits a Lennard-Jones liquid.",
  );
}
