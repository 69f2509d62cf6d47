import { SimulationError } from "../core/errors.js";
import type { Validator } from "../core/validate.js";
import type { WarningListener, Warnings } from "../core/warnings.js";
import type { ContactEquations } from "./contact.js";
import { relax } from "./laws.js";
import { Momentum } from "./momentum.js";
import type { Rows } from "./rows.js";

export interface SolverOptions {
  /**
   * The share by which the contact forces of a step may be wrong, taken over all of them. Default
   * 0.01 for particles, and 10⁻⁶ for a mechanism. Where sweeps are cheap, with a few dozen
   * contacts, the solver goes on to rounding by itself.
   */
  tolerance?: number;
  /** The most sweeps over the contacts in one step. Default 50,000. */
  sweeps?: number;
  /** Takes the warnings in place of the console. */
  onWarning?: WarningListener;
}

export const SOLVER_OPTIONS = ["tolerance", "sweeps", "onWarning"] as const;

export type SolverSettings = Required<Pick<SolverOptions, "tolerance" | "sweeps">>;

export function solverSettings(
  check: Validator,
  options: SolverOptions,
  usual: number,
): SolverSettings {
  const { tolerance = usual, sweeps = 50_000 } = options;
  const isUsable = typeof tolerance === "number" && tolerance >= 1e-14 && tolerance <= 0.1;
  check.expect(isUsable, "tolerance", tolerance, "between 1e-14 and 0.1");
  return { tolerance, sweeps: check.integer("sweeps", sweeps, 1) };
}

/** So many visits to a contact take about a millisecond. */
const CHEAP_WORK = 20_000;
const ROUNDING = 1e-15;

/**
 * With high friction, the sweeps can go round in a circle: a push allows a friction that undoes the
 * push. With the limits of friction held fixed they cannot. So once half the sweeps are gone, we drop
 * the momentum and move those limits ever more slowly.
 */
function hasteIn(sweep: number, sweeps: number): number {
  const late = sweep - Math.max(sweeps / 2, 2_000);
  return late <= 0 ? 1 : 20 / (late + 2_000);
}

/** One step's problem: find the impulses P that make u = u_free + M⁻¹ Σ wP obey all contact laws. */
export interface Problem {
  contacts: readonly ContactEquations[];
  /** The same, packed, with no impulses yet. The solver corrects their velocities in place. */
  rows: Rows;
  /** The least normal velocity of each contact. */
  targets: Float64Array;
  /** For the messages. */
  step: number;
  describe(contact: number): string;
}

/**
 * The laws of Signorini and Coulomb for all contacts at once, by Gauss–Seidel sweeps to and fro: each
 * contact in turn gets the impulse that would be right if the others kept theirs. Returns their number.
 * Moreau, in Nonsmooth Mechanics and Applications (1988); Jean, Comput. Methods Appl. Mech. Eng.
 * 177, 235 (1999).
 */
export function solveContacts(
  problem: Problem,
  { tolerance, sweeps }: SolverSettings,
  warnings: Warnings,
): number {
  const { contacts, rows, targets, step } = problem;
  const free = rows.impulses.map((_, row) => rows.velocity(row));
  const violation = targets.reduce((most, u, c) => Math.max(most, u - free[rows.first[c]]), 0);
  if (violation === 0) {
    for (const { impulses } of contacts) impulses.fill(0);
    return 0;
  }
  const rounding = ROUNDING * rows.velocities.reduce((most, u) => Math.max(most, Math.abs(u)), 0);
  contacts.forEach(({ impulses }, c) => impulses.forEach((P, k) => rows.set(rows.first[c] + k, P)));

  const momentum = new Momentum(rows);
  for (let sweep = 1; ; sweep++) {
    const isBack = sweep % 2 === 0;
    const haste = hasteIn(sweep, sweeps);
    const { change, worst } = sweepOver(rows, targets, isBack, haste);
    const isLast = sweep === sweeps;
    const isCheap = sweep * targets.length < CHEAP_WORK && !isLast;
    const share = isCheap ? Math.min(1e-12, tolerance) : tolerance;
    const isDue = isBack || isLast || change <= rounding; // the error costs half a sweep
    if (isDue && change <= Math.max(share * violation, rounding)) {
      const error = change <= rounding ? 0 : errorOf(rows, targets, free);
      if (error > tolerance && isLast) warnings.give("sweeps", unfinished(step, sweeps, error));
      if (error <= tolerance || isLast) {
        if (haste < 1) sweepOver(rows, targets, !isBack, 1); // into Coulomb's cone
        contacts.forEach(({ impulses }, c) =>
          impulses.forEach((_, k) => (impulses[k] = rows.impulses[rows.first[c] + k])),
        );
        return sweep;
      }
    }
    if (isLast) throw unsettled(step, sweeps, problem.describe(worst));
    if (isBack && haste === 1) momentum.carryOn();
  }
}

/** Returns the largest change of a contact's velocity, and that contact. */
function sweepOver(
  rows: Rows,
  targets: Float64Array,
  isBack: boolean,
  haste: number,
): { change: number; worst: number } {
  let change = 0;
  let worst = 0;
  for (let n = 0; n < targets.length; n++) {
    const c = isBack ? targets.length - 1 - n : n;
    const own = relax(rows, c, targets[c], haste);
    if (own <= change) continue;
    change = own;
    worst = c;
  }
  return { change, worst };
}

/**
 * A sweep that changes little proves little: in a tall stack, or under a heavy body, small misses
 * add up. So each contact's miss r of its target is weighted with its impulse. ΣPr is the work of
 * the misses, and ΣP(u − u_free) that of the contacts. In a stack, their ratio is the share of the
 * weight that the floor fails to carry. The next step makes up for it, so that the force errs to
 * either side in turn: a bias counts four times, to keep that swing well inside the tolerance.
 */
function errorOf(rows: Rows, targets: Float64Array, free: Float64Array): number {
  const { first, impulses, mobilities } = rows;
  let [bias, scatter, work, noise] = [0, 0, 0, 0];
  for (let c = 0; c < targets.length; c++) {
    const push = impulses[first[c]];
    if (push === 0) continue;
    const miss = push * (rows.velocity(first[c]) - targets[c]);
    bias += miss;
    scatter += Math.abs(miss);
    noise += ROUNDING * push * (push * mobilities[first[c]] + Math.abs(targets[c]));
    for (let row = first[c]; row < first[c + 1]; row++)
      work += impulses[row] * (rows.velocity(row) - free[row]);
  }
  return scatter <= noise ? 0 : Math.max(4 * Math.abs(bias), scatter) / Math.abs(work);
}

function unfinished(step: number, sweeps: number, error: number): string {
  return (
    `In step ${step}, ${sweeps} sweeps left an error of ${error.toPrecision(2)} in the contact ` +
    "forces, which is over the tolerance. The bodies will act soft, and the forces may ring. " +
    'Tall stacks and large ratios of masses are slow to settle: allow more "sweeps".'
  );
}

function unsettled(step: number, sweeps: number, contact: string): SimulationError {
  return new SimulationError(
    `The contact forces did not converge in ${sweeps} sweeps; the least settled is ${contact}, in ` +
      `step ${step}. Allow more "sweeps" or a larger "tolerance", or use a smaller dt. ` +
      "A friction of 1 or more is hard to solve. If bodies are wedged so that no force can free " +
      "them, give them room.",
  );
}
