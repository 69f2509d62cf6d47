import type { Particles } from "../core/state.js";
import type { Validator } from "../core/validate.js";
import type { WarningOptions } from "../core/warnings.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import { restitutionRule, type CollisionRule } from "./collisions/collision-rule.js";

const SCHEDULERS = ["auto", "lubachevsky", "partners", "all-pairs"] as const;

const COEFFICIENTS = ["restitution", "wallRestitution", "tangentialRestitution"] as const;

export const OPTIONS = [
  ...COEFFICIENTS,
  "collisionRule",
  "inertia",
  "gravity",
  "contactTime",
  "scheduler",
  "backend",
  "onWarning",
] as const;

export interface HardSpheresOptions extends WarningOptions {
  /** e, the ratio of the normal speeds after and before, from 0 to 1; not of the energies. Default 1. */
  restitution?: number;
  /** The same for a wall. By default, `restitution`. */
  wallRestitution?: number;
  /** e_t: 1 is smooth (the default), 0 grips, −1 is perfectly rough. Many papers use β = −e_t. */
  tangentialRestitution?: number;
  /** Your own rule, in place of the three above. */
  collisionRule?: CollisionRule;
  /** I/mR². By default that of a uniform body: ½ for a disk, ⅖ for a sphere. */
  inertia?: number;
  /** g, which pulls towards the wall at 0 on the last axis. Default 0. */
  gravity?: number;
  /**
   * t_c of Luding and McNamara's TC model, which prevents inelastic collapse: a collision is
   * elastic and smooth if either partner had another less than t_c ago. Default 0, which is off.
   */
  contactTime?: number;
  /**
   * How the next event is found. All give the same physics. The default, `"auto"`, is Lubachevsky's scheme,
   * with neighbour lists in place of its sectors where those are faster.
   */
  scheduler?: (typeof SCHEDULERS)[number];
  /** With `"auto"`, smooth elastic bodies in a periodic box run in WebAssembly by default. */
  backend?: Backend;
}

export interface Settings extends Required<
  Pick<HardSpheresOptions, "inertia" | "gravity" | "contactTime" | "scheduler" | "backend">
> {
  pairRule: CollisionRule;
  wallRule: CollisionRule;
  /** e of a pair, if the rule is the usual one for smooth bodies; otherwise −1. */
  smoothRestitution: number;
  /** Whether it is known that no collision loses energy. */
  isElastic: boolean;
  /** Whether a collision can change a spin. */
  isRough: boolean;
}

export function requireFloor(check: Validator, gravity: number, { walls }: Particles): void {
  if (gravity > 0 && !walls.at(-1)) {
    check.fail(
      "gravity needs a floor. Create the particles with walls, at least on the last axis.",
    );
  }
}

/** A sentence for each option that has nothing to act on. */
export function idleOptions(
  options: HardSpheresOptions,
  { dimension, walls }: Particles,
): string[] {
  const { restitution = 1, wallRestitution = restitution, inertia } = options;
  const idle: string[] = [];
  if (wallRestitution !== restitution && !walls.includes(true))
    idle.push("wallRestitution has no effect in a periodic box. Create the particles with walls.");
  if (inertia !== undefined && dimension === 1)
    idle.push("Rods on a line do not turn, so inertia has no effect. Leave it out.");
  return idle;
}

export function readSettings(
  check: Validator,
  options: HardSpheresOptions,
  particles: Particles,
): Settings {
  const { dimension } = particles;
  check.options(options, OPTIONS);
  const upToOne = (name: string, value: number, least: number): number =>
    check.expect(
      typeof value === "number" && value >= least && value <= 1,
      name,
      value,
      `a number from ${least} to 1`,
    );
  const {
    collisionRule,
    restitution = 1,
    wallRestitution = restitution,
    tangentialRestitution = 1,
  } = options;
  const slip = upToOne("tangentialRestitution", tangentialRestitution, -1);
  if (slip !== 1 && dimension === 1)
    check.fail("rods on a line have no tangential motion. Leave out tangentialRestitution.");
  if (collisionRule !== undefined) {
    check.expect(typeof collisionRule === "function", "collisionRule", collisionRule, "a function");
    const clash = COEFFICIENTS.find((name) => options[name] !== undefined);
    if (clash) check.fail(`a collisionRule replaces ${clash}. Give one or the other.`);
  }
  const gravity = check.nonNegative("gravity", options.gravity ?? 0);
  requireFloor(check, gravity, particles);
  return {
    pairRule: collisionRule ?? restitutionRule(upToOne("restitution", restitution, 0), slip),
    wallRule:
      collisionRule ?? restitutionRule(upToOne("wallRestitution", wallRestitution, 0), slip),
    smoothRestitution: collisionRule === undefined && slip === 1 ? restitution : -1,
    isElastic:
      collisionRule === undefined &&
      restitution === 1 &&
      wallRestitution === 1 &&
      Math.abs(slip) === 1,
    isRough: dimension > 1 && (slip !== 1 || collisionRule !== undefined),
    inertia: check.positive("inertia", options.inertia ?? 2 / (dimension + 2)),
    gravity,
    contactTime: check.nonNegative("contactTime", options.contactTime ?? 0),
    backend: checkBackend(check, options.backend),
    scheduler: check.oneOf("scheduler", options.scheduler ?? "auto", SCHEDULERS),
  };
}
