import type { MathNode } from "mathjs";
import { Validator } from "../../core/validate.js";
import { compileFormula } from "./compile-formula.js";
import { guarded, truncated, type PairPotential } from "./potential.js";
import { TRUNCATIONS, type Truncation } from "./truncation.js";

export interface FormulaPotentialOptions {
  cutoff: number;
  /** The values of the names in the formula, other than r, e and pi. */
  parameters?: Record<string, number>;
  /** Default `"shift"`. */
  truncation?: Truncation;
}

/**
 * A potential from u(r) as text, such as `"A * exp(-r / b) - C / r^6"`. mathjs reads it, and finds
 * the force by differentiating it. Call this with `await`: mathjs takes two seconds to load, so it
 * is fetched only now. For a long run, hand the result to `lookupTable`.
 */
export async function formulaPotential(
  formula: string,
  options: FormulaPotentialOptions,
): Promise<PairPotential> {
  const check: Validator = new Validator("formulaPotential");
  check.text("the formula", formula);
  check.options(options, ["cutoff", "parameters", "truncation"]);
  const { cutoff, parameters = {}, truncation = "shift" } = options;
  check.positive("cutoff", cutoff);
  check.oneOf("truncation", truncation, TRUNCATIONS);
  const isRecord = typeof parameters === "object" && parameters !== null;
  check.expect(isRecord, "parameters", parameters, "values by name, such as { A: 2 }");
  for (const [name, value] of Object.entries(parameters)) check.finite(`parameters.${name}`, value);
  if ("r" in parameters) check.fail("r is the distance. Give your parameter another name.");

  const { derivative, parse } = await import("mathjs");
  const attempt = (task: string, step: () => MathNode): MathNode => {
    try {
      return step();
    } catch (error) {
      check.fail(
        `mathjs cannot ${task} ${JSON.stringify(formula)}: ${(error as Error).message}. ` +
          'Write it like "4 * (r^-12 - r^-6)".',
      );
    }
  };
  const tree = attempt("read", () => parse(formula));
  const energy = compileFormula(check, tree, parameters);
  // Simplifying would round constants to fractions, and does not know the parameters' values.
  const slopeTree = attempt("differentiate", () => derivative(tree, "r", { simplify: false }));
  const slope = compileFormula(check, slopeTree, parameters);
  if (!Number.isFinite(energy(cutoff) + slope(cutoff))) {
    check.fail(
      `at the cutoff, u = ${energy(cutoff)} and u′ = ${slope(cutoff)}. Both must be finite.`,
    );
  }
  const force = (r: number): number => -slope(r);
  const bare = truncated(energy, force, cutoff, truncation);
  return guarded("formulaPotential", { bare, uncutForce: force });
}
