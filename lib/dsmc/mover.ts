import { wrap } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import type { Random } from "../core/random.js";
import type { Gas } from "./gas.js";
import type { Wall } from "./walls.js";

/** A simulator that meets more walls than this in one step has a dt in the wrong units. */
const MOST_HITS = 100_000;

/** Free flight between the collisions: half a kick, a straight path from wall to wall, and half a kick. */
export class Mover {
  private readonly sides: Float64Array;

  constructor(
    private readonly gas: Gas,
    private readonly walls: readonly (Wall | undefined)[],
    private readonly acceleration: readonly number[],
    private readonly random: Random,
    private readonly dt: number,
    /** Does the work of `fly` faster. */
    private readonly fastFly?: (dt: number) => Int32Array,
  ) {
    this.sides = Float64Array.from(gas.box);
  }

  move(): void {
    this.kick();
    if (this.fastFly) for (const i of this.fastFly(this.dt)) this.followToTheEnd(i);
    else this.fly();
    this.kick();
  }

  private fly(): void {
    const { sides, dt } = this;
    const { count, positions: x, velocities: v } = this.gas;
    const d = sides.length;
    const width = sides[0];
    const height = d > 1 ? sides[1] : 1;
    const depth = d > 2 ? sides[2] : 1;
    for (let i = 0, n = 0, m = 0; i < count; i++, n += d, m += 3) {
      const a = x[n] + dt * v[m];
      const b = d > 1 ? x[n + 1] + dt * v[m + 1] : 0;
      const c = d > 2 ? x[n + 2] + dt * v[m + 2] : 0;
      if (a >= 0 && a < width && b >= 0 && b < height && c >= 0 && c < depth) {
        x[n] = a;
        if (d > 1) x[n + 1] = b;
        if (d > 2) x[n + 2] = c;
      } else this.followToTheEnd(i);
    }
  }

  private kick(): void {
    const { velocities } = this.gas;
    this.acceleration.forEach((g, k) => {
      const change = (g * this.dt) / 2;
      if (g !== 0) for (let n = k; n < velocities.length; n += 3) velocities[n] += change;
    });
  }

  /** Flies to the first wall on the way, leaves it again, and so on until the step is used up. */
  private followToTheEnd(i: number): void {
    const { sides, walls, acceleration, dt } = this;
    const { positions: x, velocities: v } = this.gas;
    const d = sides.length;
    let left = dt;
    for (let hits = 0; hits < MOST_HITS; hits++) {
      let flight = left;
      let hit: Wall | undefined;
      for (let k = 0; k < d; k++) {
        const speed = v[3 * i + k];
        const wall = walls[2 * k + (speed > 0 ? 1 : 0)];
        const time = ((speed > 0 ? sides[k] : 0) - x[d * i + k]) / speed;
        if (!wall || speed === 0 || time >= flight) continue;
        flight = time;
        hit = wall;
      }
      for (let k = 0; k < d; k++) {
        const next = x[d * i + k] + flight * v[3 * i + k];
        x[d * i + k] = walls[2 * k] ? Math.min(sides[k], Math.max(0, next)) : wrap(next, sides[k]);
      }
      if (!hit) return;
      left -= flight;
      // Along the wall, the force has really acted until this moment, and not for half the step.
      const early = dt / 2 - left;
      for (let k = 0; k < 3; k++) if (k !== hit.axis) v[3 * i + k] += early * acceleration[k];
      hit.reflect(v, 3 * i, this.random);
      for (let k = 0; k < 3; k++) if (k !== hit.axis) v[3 * i + k] -= early * acceleration[k];
    }
    throw new SimulationError(
      `Simulator ${i} meets over ${MOST_HITS} walls in one step. Use a much smaller dt.`,
    );
  }
}
