import { Validator } from "../../core/validate.js";
import { guarded, type PairPotential } from "./potential.js";
import { recipeOf, type Recipe } from "../recipe.js";
import { TRUNCATIONS, type Truncation } from "./truncation.js";

export interface LennardJonesOptions {
  /** The depth ε of the well. Default 1. */
  epsilon?: number;
  /** The distance σ at which the potential crosses zero. Default 1. */
  sigma?: number;
  /** Default 2.5σ. */
  cutoff?: number;
  /** Default `"shift"`, or `"plain"` with a tail correction. */
  truncation?: Truncation;
  /** Adds the mean energy and pressure of the pairs beyond the cutoff. Default false. */
  tailCorrection?: boolean;
}

/**
 * u(r) = 4ε[(σ/r)¹² − (σ/r)⁶]: a steep repulsion, and the attraction of induced dipoles.
 * A fair model of the noble gases, in which ε, σ and the mass are the reduced units.
 */
export function lennardJones(options: LennardJonesOptions = {}): PairPotential {
  const check = new Validator("lennardJones");
  check.options(options, ["cutoff", "truncation", "tailCorrection", "epsilon", "sigma"]);
  const epsilon = check.positive("epsilon", options.epsilon ?? 1);
  const sigma = check.positive("sigma", options.sigma ?? 1);
  const cutoff = check.positive("cutoff", options.cutoff ?? 2.5 * sigma);
  const hasTail = check.boolean("tailCorrection", options.tailCorrection ?? false);
  const { truncation = hasTail ? "plain" : "shift" } = options;
  check.oneOf("truncation", truncation, TRUNCATIONS);
  if (hasTail && truncation !== "plain") {
    check.fail(
      `a tail correction restores the full potential only if nothing inside the cutoff is ` +
        `shifted. Use truncation "plain" with it, not "${truncation}".`,
    );
  }
  return guarded("lennardJones", {
    bare: new LennardJones(epsilon, sigma, cutoff, truncation, hasTail),
  });
}

export class LennardJones implements PairPotential {
  readonly diameter: number;
  readonly recipe: Recipe;
  private readonly repulsion: number;
  private readonly attraction: number;
  readonly energyAtCutoff: number = 0;
  readonly forceAtCutoff: number = 0;

  constructor(
    readonly epsilon: number,
    readonly sigma: number,
    readonly cutoff: number,
    truncation: Truncation,
    private readonly hasTail: boolean,
  ) {
    this.diameter = sigma;
    this.repulsion = 48 * epsilon * sigma ** 12;
    this.attraction = 24 * epsilon * sigma ** 6;
    this.recipe = recipeOf({
      name: "lennardJones",
      epsilon,
      sigma,
      truncation,
      tailCorrection: hasTail,
    });
    if (truncation !== "plain") this.energyAtCutoff = this.energy(cutoff ** 2);
    if (truncation === "force-shift") {
      this.forceAtCutoff = cutoff * this.forceOverDistance(cutoff ** 2);
    }
  }

  energy(r2: number): number {
    const s2 = (this.sigma * this.sigma) / r2;
    const s6 = s2 * s2 * s2;
    const shifted = 4 * this.epsilon * s6 * (s6 - 1) - this.energyAtCutoff;
    if (this.forceAtCutoff === 0) return shifted;
    return shifted + (Math.sqrt(r2) - this.cutoff) * this.forceAtCutoff;
  }

  /** −u′(r)/r = 24ε[2(σ/r)¹² − (σ/r)⁶]/r². */
  forceOverDistance(r2: number): number {
    const inverse = 1 / r2;
    const inverse6 = inverse * inverse * inverse;
    const full = (this.repulsion * inverse6 - this.attraction) * (inverse6 * inverse);
    return this.forceAtCutoff === 0 ? full : full - this.forceAtCutoff * Math.sqrt(inverse);
  }

  /** With g(r) = 1 beyond the cutoff, U/N = ½ρ∫u dV and P = −(ρ²/2d)∫r u′ dV. */
  tail(density: number, dimension: number): { energyPerParticle: number; pressure: number } {
    if (!this.hasTail) return { energyPerParticle: 0, pressure: 0 };
    const surface = [2, 2 * Math.PI, 4 * Math.PI][dimension - 1];
    const integral = (n: number): number =>
      (4 * this.epsilon * surface * (this.sigma / this.cutoff) ** n * this.cutoff ** dimension) /
      (n - dimension);
    return {
      energyPerParticle: (density / 2) * (integral(12) - integral(6)),
      pressure: (density ** 2 / (2 * dimension)) * (12 * integral(12) - 6 * integral(6)),
    };
  }
}
