import { RADIUS, STRIDE, TIME, VELOCITY, type Bodies } from "../bodies.js";
import { LOOK_AGAIN, wallAt, type Event } from "./scheduler.js";
import { timeToContact, timeToPlane } from "./timing.js";

/** An approach this slow, relative to the speeds, is rounding: a collision could not reverse it. */
export const NOISE = 1e-14;
const IMAGES_AHEAD = 8;

/** Finds when particles meet each other and the walls, and offers those times to an `Event`. */
export class Predictor {
  /** How many pairs have been looked at: the measure of a scheduler's work. */
  predictions = 0;
  /** For `pairInAnyImage`: the separation, the relative velocity, and the image at hand. */
  private readonly shift: Float64Array = new Float64Array(3);
  private readonly r: Float64Array = new Float64Array(3);
  private readonly v: Float64Array = new Float64Array(3);

  constructor(private readonly bodies: Bodies) {}

  /** Particle i, which must be up to date, against every wall. */
  walls(i: number, event: Event): void {
    const { data, box, walls, acceleration, now } = this.bodies;
    const at = STRIDE * i;
    for (let k = 0; k < walls.length; k++) {
      if (!walls[k]) continue;
      const [x, v, radius] = [data[at + k], data[at + VELOCITY + k], data[at + RADIUS]];
      event.consider(now + timeToPlane(x - radius, -v, -acceleration[k]), i, wallAt(2 * k));
      event.consider(
        now + timeToPlane(box[k] - radius - x, v, acceleration[k]),
        i,
        wallAt(2 * k + 1),
      );
    }
  }

  /**
   * Particle i, which must be up to date, against the image of j that is moved by `shift`.
   * Gravity pulls on both alike, so the relative motion is a straight line.
   */
  pair(i: number, j: number, shift: Float64Array, event: Event): void {
    const { data, acceleration: g, now } = this.bodies;
    const a = STRIDE * i;
    const b = STRIDE * j;
    const lag = now - data[b + TIME];
    const ux = data[b + VELOCITY];
    const uy = data[b + VELOCITY + 1];
    const uz = data[b + VELOCITY + 2];
    const x = data[a] - data[b] - (ux + 0.5 * g[0] * lag) * lag - shift[0];
    const y = data[a + 1] - data[b + 1] - (uy + 0.5 * g[1] * lag) * lag - shift[1];
    const z = data[a + 2] - data[b + 2] - (uz + 0.5 * g[2] * lag) * lag - shift[2];
    const vx = data[a + VELOCITY] - ux - g[0] * lag;
    const vy = data[a + VELOCITY + 1] - uy - g[1] * lag;
    const vz = data[a + VELOCITY + 2] - uz - g[2] * lag;
    const closing = x * vx + y * vy + z * vz;
    this.predictions++;
    if (closing >= 0) return;
    const contact = data[a + RADIUS] + data[b + RADIUS];
    const cx = y * vz - z * vy;
    const cy = z * vx - x * vz;
    const cz = x * vy - y * vx;
    const discriminant =
      (vx * vx + vy * vy + vz * vz) * contact * contact - (cx * cx + cy * cy + cz * cz);
    const time =
      now + timeToContact(closing, x * x + y * y + z * z - contact * contact, discriminant);
    if (time >= event.time) return;
    const noise = NOISE * contact * (this.bodies.pace(i) + this.bodies.pace(j));
    if (-closing > noise) event.consider(time, i, j);
  }

  /**
   * The same against whichever image of j it meets. That is always the nearest one at the time, so
   * we follow the pair from one nearest image to the next. It may never meet any, so after a few
   * we only ask to look again.
   */
  pairInAnyImage(i: number, j: number, event: Event): void {
    const { r, v, shift } = this;
    const { data, box, walls, now } = this.bodies;
    const lag = now - data[STRIDE * j + TIME];
    for (let k = 0; k < walls.length; k++) {
      // No gravity acts along a periodic axis, and the others do not matter here.
      const velocity = data[STRIDE * j + VELOCITY + k];
      r[k] = data[STRIDE * i + k] - data[STRIDE * j + k] - velocity * lag;
      v[k] = walls[k] ? 0 : data[STRIDE * i + VELOCITY + k] - velocity;
      shift[k] = walls[k] ? 0 : box[k] * Math.floor(r[k] / box[k] + 0.5);
    }
    for (let image = 1; ; image++) {
      this.pair(i, j, shift, event);
      let change = Infinity;
      let axis = 0;
      for (let k = 0; k < walls.length; k++) {
        const time =
          v[k] === 0 ? Infinity : (shift[k] + (Math.sign(v[k]) * box[k]) / 2 - r[k]) / v[k];
        if (time >= change) continue;
        change = time;
        axis = k;
      }
      if (now + change >= event.time) return;
      if (image === IMAGES_AHEAD) return event.consider(now + change, i, LOOK_AGAIN);
      shift[axis] += Math.sign(v[axis]) * box[axis];
    }
  }
}
