/** An event's `partner` is another particle's index, or one of these. */
export const LOOK_AGAIN = -1;
/** Face 2k is the low side of axis k, and face 2k + 1 the high one. */
export const wallAt = (face: number): number => -2 - face;
export const sectorFaceAt = (face: number): number => -8 - face;
export const isWall = (partner: number): boolean => partner <= -2 && partner > -8;
export const faceOf = (partner: number): number => (-2 - partner) % 6;

/** The earliest event found so far. One object is used again and again, to spare the collector. */
export class Event {
  time = Infinity;
  particle = 0;
  partner: number = LOOK_AGAIN;

  consider(time: number, particle: number, partner: number): void {
    if (!(time < this.time)) return;
    this.time = time;
    this.particle = particle;
    this.partner = partner;
  }

  clear(): this {
    this.time = Infinity;
    this.partner = LOOK_AGAIN;
    return this;
  }
}

/** Knows what happens next. The engine moves the clock there, and carries out any collision. */
export interface Scheduler {
  /** The next event. Its partner is a particle or a wall only if they will really meet. */
  next(): Event;
  /** Told once that event has happened. */
  update(event: Event): void;
  /** Told that the clock has been put back. */
  rewind(by: number): void;
}
