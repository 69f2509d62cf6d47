import { unchangeable } from "../core/settable.js";
import type { Truncation } from "./potentials/truncation.js";

/**
 * What one of the library's parts was made from, for those that other programs have too: it lets
 * `statphys/io` write a run's input script. A part of your own needs none.
 */
export type Recipe =
  | {
      name: "lennardJones";
      epsilon: number;
      sigma: number;
      truncation: Truncation;
      tailCorrection: boolean;
    }
  | { name: "rescaling"; temperature: number; every: number }
  | { name: "berendsen"; temperature: number; tau: number }
  | { name: "noseHoover"; temperature: number; tau: number; chain: number }
  | { name: "berendsenBarostat"; pressure: number; tau: number; compressibility: number }
  | { name: "piston"; pressure: number; tau: number }
  | { name: "rigidMolecules"; moleculeSize: number };

export function recipeOf(recipe: Recipe): Recipe {
  return unchangeable(recipe, `${recipe.name}.recipe`, "It only describes the part.");
}
