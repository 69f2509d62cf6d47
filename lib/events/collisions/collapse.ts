import { SimulationError } from "../../core/errors.js";
import type { Impact } from "./collider.js";

/** Infinitely many collisions in a finite time, beyond which no event-driven run can go. */
export class InelasticCollapse extends SimulationError {
  override name = "InelasticCollapse";

  constructor(
    readonly time: number,
    /** The indices of the particles that take part. */
    readonly particles: number[],
  ) {
    const named = particles.slice(0, 12).join(", ") + (particles.length > 12 ? ", …" : "");
    super(
      `Inelastic collapse at time ${Number(time.toPrecision(12))}, of particle${particles.length > 1 ? "s" : ""} ${named}: ` +
        "the collisions have become a lasting contact, and the clock cannot go on. Switch on the " +
        "TC model with the option contactTime, such as 1e-3 of a typical time between collisions.",
    );
  }
}

// Flights are measured in diameters and speeds against earlier speeds, so that a gas which is
// merely very cold raises no alarm.
const SHORT_FLIGHT = 1e-3;
const NO_FLIGHT = 1e-9;
const FADED = 1e-10;
const FEWEST_COLLISIONS = 6;
const MOST_COLLISIONS = 10_000;

/** Watches for runs of inelastic collisions whose flights and speeds shrink to nothing. */
export class CollapseWatch {
  /** For each particle: its inelastic collisions since its last long flight, and their top speed. */
  private readonly streaks: Int32Array;
  private readonly peaks: Float64Array;

  constructor(count: number) {
    this.streaks = new Int32Array(count);
    this.peaks = new Float64Array(count);
  }

  /** Goes on from another watch, in which particle i was number `was[i]`. */
  copy(other: CollapseWatch, was: Int32Array): void {
    was.forEach((n, i) => ([this.streaks[i], this.peaks[i]] = [other.streaks[n], other.peaks[n]]));
  }

  /** For a collision that the TC model has made elastic. */
  forget(i: number): void {
    this.streaks[i] = 0;
  }

  /** `flight` is how far particle i closed in since its last collision, and `pace` how fast all moves. */
  isCollapsing(
    i: number,
    { approach, isInelastic }: Impact,
    flight: number,
    pace: number,
  ): boolean {
    if (flight > SHORT_FLIGHT) this.streaks[i] = 0;
    this.peaks[i] = this.streaks[i] === 0 ? approach : Math.max(this.peaks[i], approach);
    if (isInelastic) this.streaks[i]++;
    if (flight > NO_FLIGHT || this.streaks[i] < FEWEST_COLLISIONS) return false;
    return approach < FADED * Math.max(this.peaks[i], pace) || this.streaks[i] > MOST_COLLISIONS;
  }

  /** Whether particle i is in such a run. */
  isCaught(i: number, flight: number): boolean {
    return this.streaks[i] >= 2 && flight < SHORT_FLIGHT;
  }
}

export const isInstant = (flight: number): boolean => flight <= NO_FLIGHT;
