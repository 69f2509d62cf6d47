import { minimumImage } from "../../core/box.js";
import { unchangeable } from "../../core/settable.js";
import type { Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";
import { BOND_OPTIONS, bonded, checkBonds, listBonds } from "../interactions/bonds.js";
import type { Bond, BondOptions } from "../interactions/bonds.js";
import type { ConstrainedMotion, Constraints } from "./constraints.js";
import { redundantBond } from "./redundancy.js";
import { Shake } from "./shake.js";

export interface RigidBondOptions extends BondOptions {
  /** The relative error that a length may have. Default 10⁻¹¹. */
  tolerance?: number;
  /** How often SHAKE may sweep over a molecule in one step before it gives up. Default 10,000. */
  sweeps?: number;
}

/** A start that is off by more than this share of a length is taken to be a mistake. */
const LARGEST_MISFIT = 0.05;

/**
 * Bonds of fixed length, kept by SHAKE for the positions and RATTLE for the velocities.
 * Two bonds leave a three-atom molecule free to bend; it takes the third to make it rigid.
 * Ryckaert, Ciccotti and Berendsen, J. Comput. Phys. 23, 327 (1977); Andersen, ibid. 52, 24 (1983).
 */
export function rigidBonds(options: RigidBondOptions): Constraints {
  const check = new Validator("rigidBonds");
  check.options(options, [...BOND_OPTIONS, "tolerance", "sweeps"]);
  checkBonds(check, options);
  const { tolerance = 1e-11, sweeps = 10_000 } = options;
  const isUsable = tolerance >= 1e-14 && tolerance <= 1e-3;
  check.expect(isUsable, "tolerance", tolerance, "between 1e-14 and 1e-3");
  check.integer("sweeps", sweeps, 1);

  function apply(particles: Particles, warn?: WarningListener): ConstrainedMotion {
    const { positions, velocities } = particles;
    const bonds = listBonds(check, options, particles, warn);
    const groups = groupsOf(bonds);
    const solvers = groups.map((group) => new Shake(particles, group, tolerance, sweeps));
    return {
      count: bonds.length,
      molecules: groups.map((group) => [...new Set(group.flatMap(({ i, j }) => [i, j]))]),
      fixes: bonded(bonds, particles.count),
      settle(): void {
        for (const group of groups) {
          join(particles, group);
          checkShape(check, particles, group);
        }
        const moves = new Float64Array(positions.length);
        for (const solver of solvers) solver.keepLengths(moves, 1);
        moves.forEach((move, n) => (positions[n] += move));
      },
      drift(dt: number): void {
        for (const solver of solvers) solver.keepLengths(velocities, dt);
        for (let n = 0; n < positions.length; n++) positions[n] += dt * velocities[n];
      },
      project(vectors: Float64Array): void {
        for (const solver of solvers) solver.project(vectors);
      },
    };
  }
  return unchangeable({ apply }, "rigidBonds");
}

/** The bonds of each molecule, in an order in which each shares an atom with an earlier one. */
function groupsOf(bonds: readonly Bond[]): Bond[][] {
  const bondsAt: Bond[][] = [];
  for (const bond of bonds) for (const atom of [bond.i, bond.j]) (bondsAt[atom] ??= []).push(bond);
  const left = new Set(bonds);
  const groups: Bond[][] = [];
  for (const start of left) {
    const group = new Set([start]); // a loop over a set also visits what is added on the way
    for (const bond of group) {
      left.delete(bond);
      for (const next of [...bondsAt[bond.i], ...bondsAt[bond.j]]) group.add(next);
    }
    groups.push([...group]);
  }
  return groups;
}

/** Makes whole a molecule that the sides of the box have cut, by choosing other images. */
function join({ box, dimension, positions }: Particles, bonds: readonly Bond[]): void {
  const placed = new Set([bonds[0].i]);
  for (const { i, j } of bonds) {
    const [anchor, atom] = placed.has(i) ? [i, j] : [j, i];
    if (placed.has(atom)) continue;
    placed.add(atom);
    box.forEach((side, k) => {
      const dx = positions[dimension * atom + k] - positions[dimension * anchor + k];
      positions[dimension * atom + k] -= dx - minimumImage(dx, side);
    });
  }
}

function checkShape(check: Validator, particles: Particles, bonds: readonly Bond[]): void {
  const { box, dimension, positions } = particles;
  for (const { i, j, length } of bonds) {
    const r = box.map((_, k) => positions[dimension * i + k] - positions[dimension * j + k]);
    if (r.some((dx, k) => Math.abs(dx) > box[k] / 2)) {
      check.fail(
        `the bond from atom ${i} to ${j} closes a loop around the periodic box, so the molecule ` +
          "has no centre. Make one bond of the loop a spring.",
      );
    }
    if (!(Math.abs(Math.hypot(...r) / length - 1) <= LARGEST_MISFIT)) {
      check.fail(
        `atoms ${i} and ${j} are ${Math.hypot(...r).toPrecision(4)} apart, but their bond is ` +
          `${length} long. Place them within 5 % of that.`,
      );
    }
  }
  const spare = redundantBond(particles, bonds);
  if (spare) {
    check.fail(
      `the other bonds already fix the distance of atoms ${spare.i} and ${spare.j}, as they do in ` +
        "a straight, flat or fully braced molecule. Leave that bond out, or use rigidMolecules.",
    );
  }
}
