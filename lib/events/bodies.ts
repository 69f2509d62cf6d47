import { wrap } from "../core/box.js";
import { cellsAlong } from "../core/cell-grid.js";
import { turnedBy } from "../core/orientation.js";
import { rotationAxes, type Particles } from "../core/state.js";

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
  /** The number by which the user knows each particle. Here, neighbours in space lie close in memory. */
  readonly labels: Int32Array;
  readonly masses: Float64Array;
  /** Three components for each particle, if they rotate. A disk turns about z. */
  readonly spins: Float64Array | undefined;
  /** The time of the latest event, on a clock that `rewind` keeps small. */
  now = 0;
  /** By label, since no prediction needs them. */
  private readonly orientations: Float64Array | undefined;

  constructor(
    start: Particles,
    gravity: number,
    readonly data: Float64Array = new Float64Array(STRIDE * start.count),
    /** What was taken off each coordinate to bring it into a periodic box. */
    private readonly folds: Float64Array = new Float64Array(start.positions.length),
  ) {
    const { count, dimension: d, box, walls, positions, velocities } = start;
    const axes = rotationAxes(d);
    this.count = count;
    this.dimension = d;
    this.box.set(box);
    this.walls = walls;
    this.acceleration[d - 1] = -gravity;
    this.labels = inSpatialOrder(start);
    this.masses = Float64Array.from(this.labels, (label) => start.masses[label]);
    this.orientations = start.orientations?.slice();
    this.spins = start.spins && new Float64Array(3 * count);
    for (const [i, label] of this.labels.entries()) {
      for (let k = 0; k < d; k++) {
        const given = positions[d * label + k];
        const x = walls[k] ? given : wrap(given, box[k]);
        this.data[STRIDE * i + k] = x;
        this.data[STRIDE * i + VELOCITY + k] = velocities[d * label + k];
        this.folds[d * i + k] = given - x;
      }
      this.data[STRIDE * i + RADIUS] = start.radii[label];
      if (start.spins)
        this.spins?.set(start.spins.subarray(axes * label, axes * (label + 1)), 3 * i + 3 - axes);
    }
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

  /** Brings a particle that has left a periodic box, by so many laps, back into it. */
  fold(i: number, axis: number, laps: number): void {
    this.data[STRIDE * i + axis] -= laps * this.box[axis];
    this.folds[this.dimension * i + axis] += laps * this.box[axis];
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
    const axes = rotationAxes(d);
    for (let i = 0; i < this.count; i++) {
      const [at, label] = [STRIDE * i, this.labels[i]];
      const dt = time - data[at + TIME];
      for (let k = 0; k < d; k++) {
        const v = data[at + VELOCITY + k];
        target.positions[d * label + k] =
          data[at + k] + (v + 0.5 * acceleration[k] * dt) * dt + this.folds[d * i + k];
        target.velocities[d * label + k] = v + acceleration[k] * dt;
      }
      if (spins) target.spins?.set(spins.subarray(3 * i + 3 - axes, 3 * i + 3), axes * label);
      if (target.orientations) this.turn(i, dt, target.orientations);
    }
  }

  /** A ball's spin is constant in flight: φ ← φ + ωΔt, or q ← exp(ωΔt/2) q. */
  private turn(i: number, dt: number, target: Float64Array): void {
    const [spins, from] = [this.spins, this.orientations] as Float64Array[];
    const label = this.labels[i];
    if (this.dimension === 2) {
      target[label] = from[label] + spins[3 * i + 2] * dt;
      return;
    }
    const turned = turnedBy(from.subarray(4 * label, 4 * label + 4), spins.subarray(3 * i), dt);
    target.set(turned, 4 * label);
  }
}

/** The particles, row by row through the box. */
function inSpatialOrder({ box, count, dimension: d, positions }: Particles): Int32Array {
  const cells = cellsAlong(box, 0, count);
  const cellOf = Int32Array.from({ length: count }, (_, i) =>
    box.reduceRight(
      (cell, side, k) =>
        cell * cells[k] + Math.floor((wrap(positions[d * i + k], side) / side) * cells[k]),
      0,
    ),
  );
  return cellOf.map((_, i) => i).sort((i, j) => cellOf[i] - cellOf[j] || i - j);
}
