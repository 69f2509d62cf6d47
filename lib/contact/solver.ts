import { SimulationError } from "../core/errors.js";
import type { Validator } from "../core/validate.js";
import type { ContactEquations } from "./contact.js";
import { Rows } from "./rows.js";

export interface SolverOptions {
  /**
   * The solver may stop when a sweep changes no contact's velocity by more than this share of the
   * largest that it had to undo. Default 0.01 for particles, and 10⁻⁶ for a mechanism. Where sweeps
   * are cheap, with a few dozen contacts, it goes on to rounding by itself.
   */
  tolerance?: number;
  /** The most sweeps over the contacts in one step. Default 50,000. */
  sweeps?: number;
}

export function solverSettings(
  check: Validator,
  options: SolverOptions,
  usual: number,
): Required<SolverOptions> {
  const { tolerance = usual, sweeps = 50_000 } = options;
  const isUsable = tolerance >= 1e-14 && tolerance <= 0.1;
  check.expect(isUsable, "tolerance", tolerance, "between 1e-14 and 0.1");
  return { tolerance, sweeps: check.integer("sweeps", sweeps, 1) };
}

/** So many visits to a contact take about a millisecond. */
const CHEAP_WORK = 20_000;

/** One step's problem: find the impulses P that make u = u_free + M⁻¹ Σ wP obey all contact laws. */
export interface Problem {
  contacts: readonly ContactEquations[];
  /** The velocities as the step begins. */
  before: Float64Array;
  /** What they would be at its end without contacts. The solver corrects them in place. */
  velocities: Float64Array;
  dt: number;
  /** For the message if it fails. */
  describe(contact: number): string;
}

/**
 * The laws of Signorini and Coulomb for all contacts at once, by Gauss–Seidel sweeps: each contact in
 * turn gets the impulse that would be right if the others kept theirs. Returns the number of sweeps.
 * Moreau, in Nonsmooth Mechanics and Applications (1988); Jean, Comput. Methods Appl. Mech. Eng.
 * 177, 235 (1999).
 */
export function solveContacts(problem: Problem, settings: Required<SolverOptions>): number {
  const { contacts, before, velocities, dt } = problem;
  const rows = new Rows(contacts, velocities);
  const targets = contacts.map((contact, c) =>
    leastNormalVelocity(
      contact,
      rows.velocity(rows.first[c], before),
      rows.velocity(rows.first[c]),
      dt,
    ),
  );
  const violation = targets.reduce(
    (most, target, c) => Math.max(most, target - rows.velocity(rows.first[c])),
    0,
  );
  if (violation === 0) {
    for (const { impulses } of contacts) impulses.fill(0);
    return 0;
  }
  contacts.forEach(({ impulses }, c) => impulses.forEach((P, k) => rows.set(rows.first[c] + k, P)));

  const frictions = Float64Array.from(contacts, (contact) => contact.friction);
  const rounding = 1e-15 * velocities.reduce((most, u) => Math.max(most, Math.abs(u)), 0);
  let worst = 0;
  for (let sweep = 1; sweep <= settings.sweeps; sweep++) {
    let largest = 0;
    for (let c = 0; c < targets.length; c++) {
      const change = relax(rows, rows.first[c], rows.first[c + 1], targets[c], frictions[c]);
      if (change > largest) {
        largest = change;
        worst = c;
      }
    }
    const isCheap = sweep * targets.length < CHEAP_WORK && sweep < settings.sweeps;
    const tolerance = isCheap ? Math.min(1e-12, settings.tolerance) : settings.tolerance;
    if (largest > Math.max(tolerance * violation, rounding)) continue;
    contacts.forEach(({ impulses }, c) =>
      impulses.forEach((_, k) => (impulses[k] = rows.impulses[rows.first[c] + k])),
    );
    return sweep;
  }
  velocities.set(before);
  throw new SimulationError(
    `The contact forces did not converge in ${settings.sweeps} sweeps; the least settled is ` +
      `${problem.describe(worst)}. Allow more "sweeps" or a larger "tolerance", or use a smaller dt. ` +
      "If bodies are wedged so that no force can free them, give them room.",
  );
}

/**
 * Signorini: by the end of the step the gap may close, but no more. Newton: a contact that is about
 * to close bounces, with the share e of its speed. A speed that the forces could give it within a
 * step or two is no impact, and this is what lets a bouncing ball come to rest.
 */
function leastNormalVelocity(
  contact: ContactEquations,
  now: number,
  free: number,
  dt: number,
): number {
  const closing = -Math.max(contact.gap, 0) / dt;
  const isImpact = contact.restitution > 0 && free < closing && -now > 2 * Math.abs(free - now);
  return isImpact ? -contact.restitution * now : closing;
}

/** Brings one contact to its laws. Returns the largest change of its velocity. */
function relax(rows: Rows, normal: number, end: number, target: number, friction: number): number {
  const { impulses, mobilities } = rows;
  // Signorini: push just enough, and never pull.
  const push = Math.max(
    0,
    impulses[normal] + (target - rows.velocity(normal)) / mobilities[normal],
  );
  const change = rows.set(normal, push);
  const [first, second] = [normal + 1, normal + 2];
  if (first === end) return change;
  const hasTwo = second < end;
  if (push === 0) return Math.max(change, rows.set(first, 0), hasTwo ? rows.set(second, 0) : 0);

  // Coulomb: try to stick, and if that takes more than μ times the push, give just that much.
  const a = impulses[first] - rows.velocity(first) / mobilities[first];
  const b = hasTwo ? impulses[second] - rows.velocity(second) / mobilities[second] : 0;
  const size = hasTwo ? Math.sqrt(a * a + b * b) : Math.abs(a);
  const share = size > friction * push ? (friction * push) / size : 1;
  return Math.max(change, rows.set(first, share * a), hasTwo ? rows.set(second, share * b) : 0);
}
