import { createParticles } from "statphys/core";
import { HardSpheres } from "statphys/events";

export const SCHEDULERS = ["lubachevsky", "partners", "all-pairs"];

/** The deepest overlap of any pair or with any wall, by looking at them all; negative if none. */
export function deepestOverlap({ box, walls, count, dimension: d, positions, radii }) {
  let deepest = -Infinity;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < d; k++) {
      const x = positions[d * i + k];
      if (walls[k]) deepest = Math.max(deepest, radii[i] - x, x + radii[i] - box[k]);
    }
    for (let j = 0; j < i; j++) {
      let r2 = 0;
      for (let k = 0; k < d; k++) {
        const dx = positions[d * i + k] - positions[d * j + k];
        r2 += (walls[k] ? dx : dx - box[k] * Math.round(dx / box[k])) ** 2;
      }
      deepest = Math.max(deepest, radii[i] + radii[j] - Math.sqrt(r2));
    }
  }
  return deepest;
}

/** Runs a simulation, and returns its collisions. */
export function collisionsOf(simulation, options) {
  const log = [];
  simulation.run({ ...options, onCollision: (collision) => log.push(collision) });
  return log;
}

export const simulate = (particles, options) =>
  new HardSpheres(createParticles(particles), options);

export function thrownBy(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
}
