import { doubtImage } from "../../core/box.js";
import { fixed } from "../../core/settable.js";
import type { Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";
import { BOND_OPTIONS, checkBonds, listBonds, perPair } from "./bonds.js";
import type { Bond, BondOptions } from "./bonds.js";

export interface SpringOptions extends BondOptions {
  /** The k in u = ½k(r − length)²: one for all, or one for each pair. */
  stiffness: number | ArrayLike<number>;
}

/** Its length and stiffness may be changed at any time. */
export interface Spring extends Bond {
  length: number;
  stiffness: number;
}

const check: Validator = new Validator("springs");

/**
 * Hooke's force −k(r − length) along each spring. A spring starts between the nearest images of its
 * atoms, and stays with those however far it stretches.
 */
export class Springs {
  readonly all: readonly Spring[];
  /** rᵢ − rⱼ for each spring, flat, as of the last forces. */
  readonly vectors: Float64Array;
  /** How many boxes were taken from each of those components. */
  private readonly laps: Float64Array;
  private shown: Spring[] | undefined;
  private hasOverreached = false;

  constructor(
    private readonly particles: Particles,
    options: SpringOptions | undefined,
    private readonly warn: WarningListener,
  ) {
    this.all = options === undefined ? [] : listSprings(options, particles, warn);
    this.vectors = new Float64Array(particles.dimension * this.all.length);
    this.laps = new Float64Array(this.vectors.length);
  }

  /** Adds to `forces`, and returns the virial. */
  addForces(forces: Float64Array): number {
    const { all, vectors, laps } = this;
    const { box, dimension: d, positions } = this.particles;
    let virial = 0;
    for (let n = 0; n < all.length; n++) {
      const { i, j, length, stiffness } = all[n];
      let r2 = 0;
      for (let k = 0; k < d; k++) {
        const dx = positions[d * i + k] - positions[d * j + k] - box[k] * laps[d * n + k];
        if (4 * Math.abs(dx) > box[k]) {
          r2 = this.follow(n);
          break;
        }
        vectors[d * n + k] = dx;
        r2 += dx * dx;
      }
      const strength = stiffness * (length / Math.sqrt(r2) - 1);
      virial += strength * r2;
      for (let k = 0; k < d; k++) {
        forces[d * i + k] += strength * vectors[d * n + k];
        forces[d * j + k] -= strength * vectors[d * n + k];
      }
    }
    return virial;
  }

  /** As of the last forces. */
  energy(): number {
    const d = this.particles.dimension;
    return this.all.reduce((sum, { length, stiffness }, n) => {
      let r2 = 0;
      for (let k = 0; k < d; k++) r2 += this.vectors[d * n + k] ** 2;
      return sum + (stiffness / 2) * (Math.sqrt(r2) - length) ** 2;
    }, 0);
  }

  /** For a spring that is long, or was moved by hand: takes the image nearest to its last. Returns r². */
  private follow(n: number): number {
    const { vectors, laps } = this;
    const { box, dimension: d, positions } = this.particles;
    const { i, j, length } = this.all[n];
    let r2 = 0;
    let isFolded = false;
    for (let k = 0, at = d * n; k < d; k++, at++) {
      const apart = positions[d * i + k] - positions[d * j + k];
      const lap = Math.floor((apart - vectors[at]) / box[k] + 0.5);
      const dx = (vectors[at] = apart - box[k] * lap);
      isFolded ||= lap !== laps[at] && 4 * Math.abs(dx) > box[k];
      laps[at] = lap;
      if (2 * Math.abs(dx) > box[k]) this.overreach(i, j);
      r2 += dx * dx;
    }
    if (isFolded && Math.abs(Math.sqrt(r2) / length - 1) > 0.05) this.warn(doubtImage(i, j));
    return r2;
  }

  private overreach(i: number, j: number): void {
    if (this.hasOverreached) return;
    this.hasOverreached = true;
    this.warn(
      `The spring from atom ${i} to ${j} has stretched past half the box. This run follows it, but ` +
        "its atoms do not feel each other's images, and a new simulation from these positions " +
        "would take the shorter way round. Use a larger box, or a stiffer spring.",
    );
  }

  /** Copies for the user. */
  show(): readonly Spring[] {
    return (this.shown ??= this.all.map((spring) => ({ ...spring })));
  }

  get isEdited(): boolean {
    const { all, shown } = this;
    if (!shown) return false;
    const differs = ({ i, j, length, stiffness }: Spring, n: number): boolean => {
      const now = shown[n] as Spring | undefined;
      return i !== now?.i || j !== now.j || length !== now.length || stiffness !== now.stiffness;
    };
    return shown.length !== all.length || all.some(differs);
  }

  /** Takes over new lengths and stiffnesses. Any other edit is undone and refused. */
  adoptEdits(): void {
    const { all, shown } = this;
    if (!shown) return;
    try {
      if (
        shown.length !== all.length ||
        all.some((s, n) => s.i !== shown[n]?.i || s.j !== shown[n].j)
      ) {
        check.fail(`the atoms that they join cannot be changed. ${fixed}`);
      }
      shown.forEach(({ length, stiffness }, n) => {
        check.nonNegative(`the length of spring ${n}`, length);
        check.nonNegative(`the stiffness of spring ${n}`, stiffness);
      });
      all.forEach((spring, n) => Object.assign(spring, shown[n]));
    } finally {
      shown.length = all.length;
      all.forEach((spring, n) => (shown[n] = Object.assign(shown[n] ?? {}, spring)));
    }
  }
}

function listSprings(
  options: SpringOptions,
  particles: Particles,
  warn: WarningListener,
): Spring[] {
  check.options(options, [...BOND_OPTIONS, "stiffness"]);
  checkBonds(check, options);
  const stiffness = perPair(check, "stiffness", options.stiffness, options.pairs.length);
  return listBonds(check, options, particles, warn).map((bond, n) => ({
    ...bond,
    stiffness: stiffness[n % stiffness.length],
  }));
}
