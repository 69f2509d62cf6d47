import type { Particles } from "../../core/state.js";
import type { WarningListener } from "../../core/warnings.js";
import type { Recipe } from "../recipe.js";

/** Constraints at work on one system. */
export interface ConstrainedMotion {
  /** The number of equations. Each takes away one degree of freedom. */
  readonly count: number;
  /** The groups of atoms that are tied together. An atom in none of them is free. */
  readonly molecules: readonly (readonly number[])[];
  /** Whether the distance of two atoms is fixed. The pair potential leaves such pairs out. */
  readonly fixes: (i: number, j: number) => boolean;
  /** Takes the positions as they now are, at the start or after an edit, and makes them comply. */
  settle(): void;
  /** Moves all atoms for the time dt, under no forces but those of the constraints. */
  drift(dt: number): void;
  /** Removes from velocities, or from the accelerations f/m, the part that the constraints forbid. */
  project(vectors: Float64Array): void;
}

/** A recipe for fixed distances. It holds no state, so it can serve many simulations. */
export interface Constraints {
  apply(particles: Particles, warn?: WarningListener): ConstrainedMotion;
  readonly recipe?: Recipe;
}
