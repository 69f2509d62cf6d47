import { SimulationError } from "../../core/errors.js";
import type { Particles } from "../../core/state.js";
import type { Backend } from "../../core/webassembly.js";

/** One collision, as `onCollision` is told of it. */
export interface Collision {
  time: number;
  particle: number;
  /** The other particle, or undefined for a wall. */
  partner: number | undefined;
  /** How fast the two approached, along the normal. */
  speed: number;
}

/** The first collisions are so many for each particle: too few for clusters to have formed. */
export const EARLY_COLLISIONS = 2;

/** Running totals, which outlast an engine that is started anew from edited particles. */
export class Tally {
  events = 0;
  collisions = 0;
  wallCollisions = 0;
  predictions = 0;
  /** Σ r·Δp over the collisions of pairs, and Σ Δp over those with walls, since the last sample. */
  virial = 0;
  wallImpulse = 0;
  /** The time since then, added up apart from the true time, which may be too large to show it. */
  duration = 0;
  /** ∫(K(t) − K(now)) dt over that time, which gives the mean kinetic energy of a gas that cools. */
  cooling = 0;
  /** How many of the first collisions the TC model has made elastic. */
  protectedEarly = 0;
}

/** Takes the particles from one event to the next. */
export interface EventEngine {
  readonly backend: Backend;
  readonly tally: Tally;
  readonly count: number;
  readonly time: number;
  /** How long it is until the goal. */
  readonly remaining: number;
  /** Whether no event will ever come. */
  readonly isStill: boolean;
  /** Writes the present state into `target`. */
  snapshot(target: Particles): void;
  setGoal(duration: number): void;
  /** Carries out a millisecond's worth of events or so, and stops after so many collisions. False at the goal. */
  advance(mostCollisions: number, onCollision?: (collision: Collision) => void): boolean;
}

export function jammed(time: number, particle: number): SimulationError {
  return new SimulationError(
    `At time ${time} particle ${particle} is jammed: it collides without end, and has no room to move. Leave a gap between the particles.`,
  );
}
