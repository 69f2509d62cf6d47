import { volume } from "../../core/box.js";
import type { SimulationError } from "../../core/errors.js";
import type { Particles } from "../../core/state.js";
import { Bodies, RADIUS, STRIDE, VELOCITY } from "../bodies.js";
import { CollapseWatch, InelasticCollapse, isInstant } from "../collisions/collapse.js";
import { Collider, type Impact } from "../collisions/collider.js";
import { restitutionRule } from "../collisions/collision-rule.js";
import {
  EARLY_COLLISIONS,
  jammed,
  type Collision,
  type EventEngine,
  type Tally,
} from "./event-engine.js";
import { Predictor } from "../scheduling/predictor.js";
import { isWall, wallAt, type Scheduler } from "../scheduling/scheduler.js";
import type { Settings } from "../settings.js";

const ELASTIC = restitutionRule(1, 1);
/** The clock is put back once a particle could have crossed this many mean spacings on it. */
const LONGEST_PATH = 100;
const EVENTS_AT_A_TIME = 64;
const MOST_INSTANT_COLLISIONS = 2e6;
/** Under the TC model a hop from the floor lasts at least this share of t_c. */
const SHORTEST_HOP = 0.1;

/**
 * Takes the particles from one event to the next. Its own clock is put back to zero from time to
 * time, since a large one has no digits left for a short flight.
 */
export class Engine implements EventEngine {
  readonly backend = "typescript";
  private readonly bodies: Bodies;
  private readonly predictor: Predictor;
  private readonly scheduler: Scheduler;
  private readonly collider: Collider;
  private readonly watch: CollapseWatch;
  private readonly lastCollisions: Float64Array;
  private readonly spacing: number;
  /** The present, and where the run is heading, on the engine's clock. */
  private present = 0;
  private goal = 0;
  private eventsAtRewind = 0;
  private instantCollisions = 0;
  private failure: SimulationError | undefined;

  constructor(
    start: Particles,
    private readonly settings: Settings,
    schedulerFor: (bodies: Bodies, predictor: Predictor) => Scheduler,
    readonly tally: Tally,
    /** The true time at which the engine's clock showed zero. */
    private origin: number,
  ) {
    const bodies = (this.bodies = new Bodies(start, settings.gravity));
    const predictor = (this.predictor = new Predictor(bodies));
    this.scheduler = schedulerFor(bodies, predictor);
    predictor.predictions = 0;
    this.collider = new Collider(bodies, settings.inertia);
    this.watch = new CollapseWatch(start.count);
    this.lastCollisions = new Float64Array(start.count).fill(-Infinity);
    this.spacing = (volume(start.box) / start.count) ** (1 / start.dimension);
  }

  /** Takes over from an engine whose particles were changed, so that TC and the alarms go on. */
  remember(old: Engine): void {
    const places = new Int32Array(this.count);
    old.bodies.labels.forEach((label, n) => (places[label] = n));
    const was = this.bodies.labels.map((label) => places[label]);
    was.forEach((n, i) => (this.lastCollisions[i] = old.lastCollisions[n] - old.present));
    if (old.failure) return;
    this.watch.copy(old.watch, was);
    this.instantCollisions = old.instantCollisions;
  }

  get count(): number {
    return this.bodies.count;
  }

  get time(): number {
    return this.origin + this.present;
  }

  get remaining(): number {
    return this.goal - this.present;
  }

  get isStill(): boolean {
    return this.scheduler.next().time === Infinity;
  }

  snapshot(target: Particles): void {
    this.bodies.snapshot(this.present, target);
  }

  setGoal(duration: number): void {
    if (this.failure) throw this.failure;
    this.goal = this.present + duration;
  }

  advance(mostCollisions: number, onCollision?: (collision: Collision) => void): boolean {
    const last = this.tally.collisions + mostCollisions;
    for (let n = 0; n < EVENTS_AT_A_TIME && this.tally.collisions < last; n++) {
      if (this.goal === Infinity && this.isStill) break;
      if (!this.step(onCollision)) return false;
    }
    return true;
  }

  /** Carries out the next event. If the goal comes first, goes there instead and returns false. */
  private step(onCollision?: (collision: Collision) => void): boolean {
    const { bodies, scheduler, tally } = this;
    const event = scheduler.next();
    const time = Math.min(event.time, this.goal);
    tally.duration += time - this.present;
    this.present = time;
    if (event.time > this.goal) return false;
    const { particle, partner } = event;
    bodies.now = time;
    const impact = partner >= 0 || isWall(partner) ? this.collide(particle, partner) : undefined;
    this.keepClockSmall(Math.max(bodies.pace(particle), partner >= 0 ? bodies.pace(partner) : 0));
    scheduler.update(event);
    tally.events++;
    tally.predictions += this.predictor.predictions;
    this.predictor.predictions = 0;
    if (impact)
      onCollision?.({
        time: this.time,
        particle: bodies.labels[particle],
        partner: partner >= 0 ? bodies.labels[partner] : undefined,
        speed: impact.approach,
      });
    if (this.failure) throw this.failure;
    return true;
  }

  private collide(i: number, j: number): Impact | undefined {
    const { bodies, settings, tally, lastCollisions } = this;
    const other = j >= 0 ? j : i;
    const isProtected =
      bodies.now - Math.max(lastCollisions[i], lastCollisions[other]) < settings.contactTime;
    const impact =
      j >= 0 && (isProtected || settings.smoothRestitution >= 0)
        ? this.collider.collideSmoothly(i, j, isProtected ? 1 : settings.smoothRestitution)
        : this.collider.collide(
            i,
            j,
            isProtected ? ELASTIC : j >= 0 ? settings.pairRule : settings.wallRule,
          );
    if (impact) {
      const contact = bodies.data[STRIDE * i + RADIUS] + bodies.data[STRIDE * other + RADIUS];
      if (isProtected && tally.collisions < EARLY_COLLISIONS * bodies.count) tally.protectedEarly++;
      tally.collisions++;
      tally.cooling += impact.loss * tally.duration;
      if (j >= 0) tally.virial += contact * impact.impulse;
      else {
        tally.wallCollisions++;
        tally.wallImpulse += impact.impulse;
      }
      this.supervise(i, other, impact, contact, isProtected);
    } else this.instantCollisions++;
    if (this.instantCollisions > MOST_INSTANT_COLLISIONS) {
      this.failure = jammed(this.time, bodies.labels[i]);
    }
    if (settings.gravity > 0 && j === wallAt(2 * bodies.dimension - 2)) this.leaveFloor(i, impact);
    lastCollisions[i] = lastCollisions[other] = bodies.now;
    return impact;
  }

  /** Notices a collapse, and counts the collisions that take no time. Against a wall, `j` is `i`. */
  private supervise(
    i: number,
    j: number,
    impact: Impact,
    contact: number,
    isProtected: boolean,
  ): void {
    const { bodies, watch } = this;
    const speed = impact.approach / contact;
    const flightI = speed * this.freeTime(i);
    const flightJ = speed * this.freeTime(j);
    this.instantCollisions =
      isInstant(flightI) || isInstant(flightJ) ? this.instantCollisions + 1 : 0;
    if (this.settings.isElastic) return;
    if (isProtected) {
      watch.forget(i);
      return watch.forget(j);
    }
    // Motion along a wall has no part in the rounding of the motion towards it.
    const pace = i === j ? 0 : bodies.pace(i) + bodies.pace(j);
    const isFirst = watch.isCollapsing(i, impact, flightI, pace);
    const isSecond = i !== j && watch.isCollapsing(j, impact, flightJ, pace);
    if (isFirst || isSecond) this.failure = this.collapseOf(i, j, speed);
  }

  private freeTime(i: number): number {
    return this.bodies.now - this.lastCollisions[i];
  }

  private collapseOf(i: number, j: number, speed: number): InelasticCollapse {
    const isInvolved = (n: number): boolean =>
      n === i || n === j || this.watch.isCaught(n, speed * this.freeTime(n));
    return new InelasticCollapse(this.time, [
      ...this.bodies.labels.filter((_, n) => isInvolved(n)).sort(),
    ]);
  }

  /** A particle that lies on the floor would meet it again at once, for ever. */
  private leaveFloor(i: number, impact: Impact | undefined): void {
    const { gravity, contactTime } = this.settings;
    const { data, dimension, labels, masses } = this.bodies;
    const at = STRIDE * i + VELOCITY + dimension - 1;
    const least = (SHORTEST_HOP * gravity * contactTime) / 2;
    if (contactTime === 0) {
      if (!impact || data[at] <= 0) this.failure = new InelasticCollapse(this.time, [labels[i]]);
      return;
    }
    this.instantCollisions = 0;
    this.tally.wallImpulse += masses[i] * Math.max(0, least - data[at]);
    data[at] = Math.max(data[at], least);
  }

  /** Rewinding costs O(N), so it waits for N events unless rounding is becoming serious. */
  private keepClockSmall(speed: number): void {
    const { bodies, tally, lastCollisions } = this;
    const by = bodies.now;
    const isCheap = tally.events - this.eventsAtRewind >= bodies.count;
    if (by * speed < LONGEST_PATH * this.spacing * (isCheap ? 1 : 100)) return;
    bodies.rewind(by);
    this.scheduler.rewind(by);
    for (let i = 0; i < bodies.count; i++) lastCollisions[i] -= by;
    this.origin += by;
    this.present -= by;
    this.goal -= by;
    this.eventsAtRewind = tally.events;
  }
}
