import { rotationAxes, type Particles } from "../core/state.js";
import { wrap } from "../core/box.js";

/** All that a prediction needs of one particle fills one cache line: x, y, z, v, its time, R. */
export const STRIDE = 8;
export const VELOCITY = 3;
export const TIME = 6;
export const RADIUS = 7;

/**
 * The particles in flight, in three dimensions whatever the box: unused coordinates stay zero.
 * Each is stored as it was at its own last event, and is moved only when it has another.
 */
export class Bodies {
  readonly count: number;
  readonly dimension: number;
  readonly box: Float64Array = new Float64Array(3);
  readonly walls: readonly boolean[];
  readonly acceleration: Float64Array = new Float64Array(3);
  readonly data: Float64Array;
  readonly masses: Float64Array;
  /** Three components for each particle, if they rotate. A disk turns about z. */
  readonly spins: Float64Array | undefined;
  /** The time of the latest event, on a clock that `rewind` keeps small. */
  now = 0;
  private readonly orientations: Float64Array | undefined;
  /** What was taken off each coordinate to bring it into a periodic box. */
  private readonly folds: Float64Array;

  constructor(start: Particles, gravity: number) {
    const { count, dimension: d, box, walls, positions, velocities } = start;
    this.count = count;
    this.dimension = d;
    this.box.set(box);
    this.walls = walls;
    this.acceleration[d - 1] = -gravity;
    this.masses = start.masses.slice();
    this.data = new Float64Array(STRIDE * count);
    this.folds = new Float64Array(d * count);
    for (let n = 0; n < d * count; n++) {
      const [i, k] = [Math.floor(n / d), n % d];
      const x = walls[k] ? positions[n] : wrap(positions[n], box[k]);
      this.data[STRIDE * i + k] = x;
      this.data[STRIDE * i + VELOCITY + k] = velocities[n];
      this.data[STRIDE * i + RADIUS] = start.radii[i];
      this.folds[n] = positions[n] - x;
    }
    this.orientations = start.orientations?.slice();
    this.spins = start.spins && new Float64Array(3 * count);
    start.spins?.forEach((spin, n) => ((this.spins as Float64Array)[this.spinIndex(n)] = spin));
  }

  /** Moves particle i along its parabola to the present. */
  update(i: number): void {
    const { data, acceleration } = this;
    const at = STRIDE * i;
    const dt = this.now - data[at + TIME];
    for (let k = 0; k < this.dimension; k++) {
      data[at + k] += (data[at + VELOCITY + k] + 0.5 * acceleration[k] * dt) * dt;
      data[at + VELOCITY + k] += acceleration[k] * dt;
    }
    data[at + TIME] = this.now;
    if (this.orientations) this.turn(i, dt, this.orientations);
  }

  /** Brings a particle that has left a periodic box, up (1) or down (−1), in at the other side. */
  fold(i: number, axis: number, direction: number): void {
    this.data[STRIDE * i + axis] -= direction * this.box[axis];
    this.folds[this.dimension * i + axis] += direction * this.box[axis];
  }

  /** The sum of |v| over the axes: a cheap measure of speed. */
  pace(i: number): number {
    const at = STRIDE * i + VELOCITY;
    return Math.abs(this.data[at]) + Math.abs(this.data[at + 1]) + Math.abs(this.data[at + 2]);
  }

  rewind(by: number): void {
    for (let at = TIME; at < this.data.length; at += STRIDE) this.data[at] -= by;
    this.now -= by;
  }

  /** Writes the state at `time` into `target`. Looking changes nothing, not even the rounding. */
  snapshot(time: number, target: Particles): void {
    const { data, acceleration, dimension: d, spins } = this;
    for (let i = 0; i < this.count; i++) {
      const at = STRIDE * i;
      const dt = time - data[at + TIME];
      for (let k = 0; k < d; k++) {
        const v = data[at + VELOCITY + k];
        target.positions[d * i + k] =
          data[at + k] + (v + 0.5 * acceleration[k] * dt) * dt + this.folds[d * i + k];
        target.velocities[d * i + k] = v + acceleration[k] * dt;
      }
      if (target.orientations) this.turn(i, dt, target.orientations);
    }
    if (spins) target.spins?.forEach((_, n, all) => (all[n] = spins[this.spinIndex(n)]));
  }

  private spinIndex(n: number): number {
    return rotationAxes(this.dimension) === 1 ? 3 * n + 2 : n;
  }

  /** A ball's spin is constant in flight: φ ← φ + ωΔt, or q ← exp(ωΔt/2) q. */
  private turn(i: number, dt: number, target: Float64Array): void {
    const [spins, from] = [this.spins, this.orientations] as Float64Array[];
    if (this.dimension === 2) {
      target[i] = from[i] + spins[3 * i + 2] * dt;
      return;
    }
    const rate = Math.hypot(spins[3 * i], spins[3 * i + 1], spins[3 * i + 2]);
    const c = Math.cos((rate * dt) / 2);
    const s = rate === 0 ? 0 : Math.sin((rate * dt) / 2) / rate;
    const [x, y, z] = [s * spins[3 * i], s * spins[3 * i + 1], s * spins[3 * i + 2]];
    const [w0, x0, y0, z0] = from.subarray(4 * i, 4 * i + 4);
    target[4 * i] = c * w0 - x * x0 - y * y0 - z * z0;
    target[4 * i + 1] = c * x0 + x * w0 + y * z0 - z * y0;
    target[4 * i + 2] = c * y0 + y * w0 + z * x0 - x * z0;
    target[4 * i + 3] = c * z0 + z * w0 + x * y0 - y * x0;
  }
}
