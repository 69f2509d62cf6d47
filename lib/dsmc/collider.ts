import { volume } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import type { Random } from "../core/random.js";
import type { Validator } from "../core/validate.js";
import { Cells } from "./cells.js";
import type { CrossSection } from "./cross-sections.js";
import { weightOf, type Gas } from "./gas.js";

/** So many tries for each simulator in one step are a mistake, and would take for ever. */
export const MOST_TRIES = 1000;

export interface Collisions {
  /** How many there have been. */
  collisions: number;
  /** Carries out those of one step. */
  collide(): void;
}

export interface CollisionSettings {
  cells: readonly number[];
  /** N_ef Δt/V, for one cell. */
  exposure: number;
  /** (σg)_max at the start. */
  ceiling: number;
}

/** `fastest` is a relative speed that hardly any pair exceeds. */
export function collisionSettings(
  check: Validator,
  gas: Gas,
  cells: readonly number[],
  crossSection: CrossSection,
  dt: number,
  fastest: number,
): CollisionSettings {
  const speeds = Array.from({ length: 100 }, (_, n) => ((n + 1) * fastest) / 100);
  const areaAt = (speed: number): number =>
    check.nonNegative(
      `the cross-section at the speed ${speed.toPrecision(3)}`,
      crossSection(speed, gas),
    );
  return {
    cells,
    exposure: (weightOf(gas) * dt * volume(cells)) / volume(gas.box),
    ceiling: Math.max(...speeds.map((speed) => speed * areaAt(speed))),
  };
}

/**
 * Bird's no-time-counter method. In a step, each of the ½N(N − 1) pairs in a cell of volume V collides
 * with the probability N_ef σg Δt/V. So try as many pairs as would collide at the largest σg, and take
 * each with the probability σg/(σg)_max. With N(N − 1), and not N², the mean is exact for any N.
 */
export class Collider implements Collisions {
  collisions = 0;
  private readonly cells: Cells;
  /** (σg)_max for each cell. It rises whenever a pair exceeds it. */
  private readonly ceilings: Float64Array;
  private readonly exposure: number;

  constructor(
    private readonly gas: Gas,
    { cells, exposure, ceiling }: CollisionSettings,
    private readonly crossSection: CrossSection,
    private readonly random: Random,
  ) {
    this.cells = new Cells(gas, cells);
    this.ceilings = new Float64Array(volume(cells)).fill(ceiling);
    this.exposure = exposure;
  }

  collide(): void {
    const { ceilings, exposure, random } = this;
    const { first, members } = this.cells;
    this.cells.sort();
    for (let cell = 0; cell < ceilings.length; cell++) {
      const start = first[cell];
      const count = first[cell + 1] - start;
      if (count < 2) continue;
      const ceiling = ceilings[cell];
      // Rounding at random keeps the mean, also when it is far below 1.
      const tries = Math.floor(((count * (count - 1)) / 2) * ceiling * exposure + random.uniform());
      if (!(tries < MOST_TRIES * count)) throw tooMany(tries / count);
      for (let n = 0; n < tries; n++) {
        const a = (random.uniform() * count) | 0;
        const b = (random.uniform() * (count - 1)) | 0;
        const swept = this.attempt(
          members[start + a],
          members[start + (b < a ? b : b + 1)],
          ceiling,
        );
        if (swept > ceilings[cell]) ceilings[cell] = swept;
      }
    }
  }

  /** A collision keeps the centre of mass and the relative speed, and draws a new direction. Returns σg. */
  private attempt(i: number, j: number, ceiling: number): number {
    const { random } = this;
    const { velocities: v } = this.gas;
    const gx = v[3 * i] - v[3 * j];
    const gy = v[3 * i + 1] - v[3 * j + 1];
    const gz = v[3 * i + 2] - v[3 * j + 2];
    const speed = Math.sqrt(gx * gx + gy * gy + gz * gz);
    if (speed === 0) return 0;
    const swept = speed * this.crossSection(speed, this.gas);
    if (!(random.uniform() * ceiling < swept)) return swept;

    const cosine = 2 * random.uniform() - 1; // uniform in cos θ, not in θ, is uniform on the sphere
    const across = speed * Math.sqrt(1 - cosine * cosine);
    const azimuth = 2 * Math.PI * random.uniform();
    const dx = (speed * cosine - gx) / 2;
    const dy = (across * Math.cos(azimuth) - gy) / 2;
    const dz = (across * Math.sin(azimuth) - gz) / 2;
    v[3 * i] += dx;
    v[3 * j] -= dx;
    v[3 * i + 1] += dy;
    v[3 * j + 1] -= dy;
    v[3 * i + 2] += dz;
    v[3 * j + 2] -= dz;
    this.collisions++;
    return swept;
  }
}

export function tooMany(tries: number): SimulationError {
  return new SimulationError(
    `A step would try ${tries.toPrecision(2)} collisions for each simulator. Use a much smaller dt, ` +
      "and check the units of the diameter and the density.",
  );
}
