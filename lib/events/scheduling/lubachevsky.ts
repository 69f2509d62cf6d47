import type { Bodies } from "../bodies.js";
import { IndexedHeap } from "../../core/indexed-heap.js";
import type { Predictor } from "./predictor.js";
import { Event, faceOf, isWall, LOOK_AGAIN, type Scheduler } from "./scheduler.js";

/** Whom a particle can meet, for as long as it stays within some bounds. */
export interface Neighbourhood {
  /** Offers the collisions of particle i, which must be up to date, and the time at which it would leave. */
  predict(i: number, predictor: Predictor, event: Event): void;
  /** Told that it is leaving, through this face. */
  cross(i: number, face: number): void;
}

/**
 * Lubachevsky's scheme, O(log N) an event. Each particle has one pending event, kept in a heap,
 * and looks only at its neighbourhood. Nobody is told when a partner changes course: the stale
 * event stays, is recognised when its time comes, and then serves as a reminder to look again.
 */
export class Lubachevsky implements Scheduler {
  private readonly heap: IndexedHeap;
  private readonly partners: Int32Array;
  /** How often each particle has collided, and how often its partner had when the plan was made. */
  private readonly collisions: Int32Array;
  private readonly partnerCollisions: Int32Array;
  private readonly upcoming = new Event();
  private readonly candidate = new Event();

  constructor(
    private readonly bodies: Bodies,
    private readonly predict: Predictor,
    private readonly neighbourhood: Neighbourhood,
  ) {
    this.heap = new IndexedHeap(bodies.count);
    this.partners = new Int32Array(bodies.count);
    this.collisions = new Int32Array(bodies.count);
    this.partnerCollisions = new Int32Array(bodies.count);
    for (let i = 0; i < bodies.count; i++) this.plan(i);
  }

  next(): Event {
    const i = this.heap.first;
    const partner = this.partners[i];
    const isStale = partner >= 0 && this.collisions[partner] !== this.partnerCollisions[i];
    this.upcoming.clear().consider(this.heap.firstTime, i, isStale ? LOOK_AGAIN : partner);
    return this.upcoming;
  }

  update({ particle, partner }: Event): void {
    this.bodies.update(particle);
    if (partner >= 0 || isWall(partner)) this.collisions[particle]++;
    else if (partner !== LOOK_AGAIN) this.neighbourhood.cross(particle, faceOf(partner));
    if (partner >= 0) {
      this.collisions[partner]++;
      this.plan(partner);
    }
    this.plan(particle);
  }

  rewind(by: number): void {
    this.heap.rewind(by);
  }

  private plan(i: number): void {
    const event = this.candidate.clear();
    this.predict.walls(i, event);
    this.neighbourhood.predict(i, this.predict, event);
    this.partners[i] = event.partner;
    if (event.partner >= 0) this.partnerCollisions[i] = this.collisions[event.partner];
    this.heap.set(i, event.time);
  }
}
