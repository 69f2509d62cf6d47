import { IndexedHeap } from "../core/indexed-heap.js";
import { relax } from "./laws.js";
import type { Rows } from "./rows.js";
import type { SphereContact } from "./sphere-contacts.js";

/** A contact that has bounced so often in one step is collapsing or wedged, and is left to the solver. */
const MOST_BOUNCES = 2_000;
/** Impacts that are no further apart than this share of a step happen together. */
const INSTANT = 1e-9;
const MOST_SWEEPS = 1_000;

/** One step, in which all bodies fly straight from one impact to the next. */
export interface Flight {
  contacts: readonly SphereContact[];
  /** The same, packed. The impacts change their velocities in place. */
  rows: Rows;
  count: number;
  dimension: number;
  dt: number;
  /** For each contact, what gravity adds to its normal velocity in a step. */
  pulls: Float64Array;
  /** For each contact, the speed up to which it does not bounce. */
  slowest: Float64Array;
}

/**
 * Carries out the impacts of a step in the order of time, each by Newton's law u → −eu. Solving them
 * all at once would miss those that others bring about, and stop them dead. Afterwards, a body that
 * has the velocity u is at x + `offsets` + uτ, at the time τ into the step.
 */
export class Impacts {
  readonly offsets: Float64Array;
  /** For each row, the sum over its impacts. */
  readonly impulses: Float64Array;
  /** The furthest that a body was from its start at an impact. */
  furthest = 0;
  private readonly times: IndexedHeap;
  private readonly bounces: Int32Array;
  private readonly contactsOf: number[][];
  private now = 0;

  constructor(private readonly flight: Flight) {
    const { contacts, rows, count, dt } = flight;
    this.offsets = new Float64Array(rows.velocities.length);
    this.impulses = new Float64Array(rows.impulses.length);
    this.times = new IndexedHeap(contacts.length);
    this.bounces = new Int32Array(contacts.length);
    this.contactsOf = Array.from({ length: count }, () => []);
    contacts.forEach(({ i, j }, c) => {
      this.contactsOf[i].push(c);
      this.contactsOf[j]?.push(c);
      this.predict(c);
    });
    while (this.times.firstTime < dt) this.collide(this.takeEarliest());
  }

  /** The gap of contact c is this, plus its normal velocity times τ. */
  gapOf(c: number): number {
    const { contacts, rows } = this.flight;
    return Math.max(contacts[c].gap, 0) + rows.velocity(rows.first[c], this.offsets);
  }

  /**
   * The velocity of a step is the true one at its middle. Gravity's share up to the time τ must be
   * allowed for, or each bounce off a wall would make or lose a little energy.
   */
  private lag(c: number, time: number): number {
    return this.flight.pulls[c] * (time / this.flight.dt - 0.5);
  }

  private predict(c: number): void {
    const { rows, dt, slowest } = this.flight;
    const u = rows.velocity(rows.first[c]);
    const time = u < 0 ? Math.max(this.now, -this.gapOf(c) / u) : Infinity;
    const isImpact =
      time < dt && -(u + this.lag(c, time)) > slowest[c] && this.bounces[c] < MOST_BOUNCES;
    this.times.set(c, isImpact ? time : Infinity);
  }

  private takeEarliest(): number[] {
    const { times } = this;
    const together: number[] = [];
    this.now = times.firstTime;
    while (times.firstTime <= this.now + INSTANT * this.flight.dt) {
      together.push(times.first);
      times.set(times.first, Infinity);
    }
    return together;
  }

  private collide(together: number[]): void {
    const { contacts, rows } = this.flight;
    let fastest = 0;
    const targets = together.map((c) => {
      const lag = this.lag(c, this.now);
      const approach = -(rows.velocity(rows.first[c]) + lag);
      fastest = Math.max(fastest, approach);
      return Math.max(0, contacts[c].restitution * approach - lag);
    });
    for (let sweep = 0; sweep < (together.length === 1 ? 1 : MOST_SWEEPS); sweep++) {
      const change = together.reduce((most, c, n) => Math.max(most, relax(rows, c, targets[n])), 0);
      if (change < 1e-14 * fastest) break;
    }
    for (const c of together) {
      this.bounces[c]++;
      for (let row = rows.first[c]; row < rows.first[c + 1]; row++) {
        rows.push(row, -this.now * rows.impulses[row], this.offsets);
        this.impulses[row] += rows.impulses[row];
        rows.impulses[row] = 0;
      }
    }
    for (const c of together) {
      this.turn(contacts[c].i);
      if (contacts[c].j >= 0) this.turn(contacts[c].j);
    }
  }

  /** A body has changed its course. */
  private turn(body: number): void {
    const { rows, dimension } = this.flight;
    let square = 0;
    for (let n = dimension * body; n < dimension * (body + 1); n++)
      square += (this.offsets[n] + this.now * rows.velocities[n]) ** 2;
    this.furthest = Math.max(this.furthest, Math.sqrt(square));
    for (const c of this.contactsOf[body]) this.predict(c);
  }
}
