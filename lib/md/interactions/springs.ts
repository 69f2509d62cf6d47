import { minimumImage, squaredDistance } from "../../core/box.js";
import type { Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import { BOND_OPTIONS, checkBonds, listBonds, perPair } from "./bonds.js";
import type { Bond, BondOptions } from "./bonds.js";

export interface SpringOptions extends BondOptions {
  /** The k in u = ½k(r − length)²: one for all, or one for each pair. */
  stiffness: number | ArrayLike<number>;
}

export interface Spring extends Bond {
  readonly stiffness: number;
}

export function listSprings(options: SpringOptions, particles: Particles): Spring[] {
  const check = new Validator("springs");
  check.options(options, [...BOND_OPTIONS, "stiffness"]);
  checkBonds(check, options);
  const stiffness = perPair(check, "stiffness", options.stiffness, options.pairs.length);
  return listBonds(check, options, particles).map((bond, n) => ({
    ...bond,
    stiffness: stiffness[n % stiffness.length],
  }));
}

/** Adds Hooke's force −k(r − length) along each spring to `forces`, and returns its virial. */
export function addSpringForces(
  { box, dimension, positions }: Particles,
  springs: readonly Spring[],
  forces: Float64Array,
): number {
  let virial = 0;
  for (const { i, j, length, stiffness } of springs) {
    const r2 = squaredDistance(positions, box, i, j);
    const strength = stiffness * (length / Math.sqrt(r2) - 1);
    virial += strength * r2;
    for (let k = 0; k < dimension; k++) {
      const dx = minimumImage(positions[dimension * i + k] - positions[dimension * j + k], box[k]);
      forces[dimension * i + k] += strength * dx;
      forces[dimension * j + k] -= strength * dx;
    }
  }
  return virial;
}

export function springEnergy({ box, positions }: Particles, springs: readonly Spring[]): number {
  let sum = 0;
  for (const { i, j, length, stiffness } of springs) {
    sum += (stiffness / 2) * (Math.sqrt(squaredDistance(positions, box, i, j)) - length) ** 2;
  }
  return sum;
}
