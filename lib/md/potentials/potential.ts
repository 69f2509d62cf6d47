import { fixed, fixedFields, settable } from "../../core/settable.js";
import { Validator } from "../../core/validate.js";
import type { Recipe } from "../recipe.js";
import type { Truncation } from "./truncation.js";

/**
 * An interaction between two particles that depends on their distance alone.
 * Its functions take r², which a force loop has without a square root, and only for r < cutoff.
 */
export interface PairPotential {
  /** Particles further apart than this do not interact. */
  readonly cutoff: number;
  /** u(r). */
  energy(r2: number): number;
  /** −u′(r)/r. Times the vector rᵢ − rⱼ, this is the force on particle i. */
  forceOverDistance(r2: number): number;
  /** What the pairs beyond the cutoff would add, if the fluid had no structure there. */
  tail?(density: number, dimension: number): { energyPerParticle: number; pressure: number };
  /** The size of a particle, if far below the cutoff. It helps to notice a run that blows up. */
  readonly diameter?: number;
  readonly recipe?: Recipe;
}

/** What is known of a potential that the library has made. */
export interface Origin {
  /** The same without its guards, for inner loops. */
  bare: PairPotential;
  /** The potential of which this is a table. */
  source?: PairPotential;
  /** −u′(r) before the cut; NaN where that is not known. */
  uncutForce?: (r: number) => number;
  flaw?: string;
}

const ORIGIN = Symbol("origin");

/** Undefined for a potential of the user's own, even one that inherits from the library's. */
export function originOf(potential: PairPotential): Origin | undefined {
  return Object.getOwnPropertyDescriptor(potential, ORIGIN)?.value as Origin | undefined;
}

/** The potential as a user gets it. With other functions put in, it becomes the user's own. */
export function guarded(owner: string, origin: Origin): PairPotential {
  const { bare } = origin;
  const shown = Object.create(Object.getPrototypeOf(bare) as object) as PairPotential;
  Object.defineProperty(Object.assign(shown, bare), ORIGIN, { value: origin, configurable: true });
  const adopt = (name: string) => (value: unknown) => {
    new Validator(owner).expect(typeof value === "function", name, value, "a function");
    Object.assign(bare, { [name]: value });
    Reflect.deleteProperty(shown, ORIGIN);
  };
  // WebAssembly would not see a new function.
  const answer = (name: string): string | ((value: unknown) => void) =>
    bare.recipe ? fixed : adopt(name);
  return settable(shown, owner, {
    ...fixedFields(bare),
    energy: answer("energy"),
    forceOverDistance: answer("forceOverDistance"),
    tail: answer("tail"),
  });
}

/** No interaction at all. */
export function idealGas(): PairPotential {
  return guarded("idealGas", { bare: { cutoff: 0, energy: () => 0, forceOverDistance: () => 0 } });
}

/** The potential whose energy and force, as functions of r itself, are u and −u′ before the cut. */
export function truncated(
  energy: (r: number) => number,
  force: (r: number) => number,
  cutoff: number,
  truncation: Truncation,
): PairPotential {
  const energyAtCutoff = truncation === "plain" ? 0 : energy(cutoff);
  const forceAtCutoff = truncation === "force-shift" ? force(cutoff) : 0;
  return {
    cutoff,
    energy(r2: number): number {
      const r = Math.sqrt(r2);
      return energy(r) - energyAtCutoff + (r - cutoff) * forceAtCutoff;
    },
    forceOverDistance(r2: number): number {
      const r = Math.sqrt(r2);
      return (force(r) - forceAtCutoff) / r;
    },
  };
}

export function checkPotential(check: Validator, name: string, potential: PairPotential): void {
  if (potential instanceof Promise) check.fail(`${name} is not ready yet. Put "await" before it.`);
  const isPotential =
    typeof potential?.energy === "function" && typeof potential.forceOverDistance === "function";
  check.expect(isPotential, name, potential, "a pair potential such as lennardJones()");
  check.nonNegative("the potential's cutoff", potential.cutoff);
}
