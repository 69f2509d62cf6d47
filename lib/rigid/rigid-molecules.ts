import { doubtImage, isDoubtful, minimumImage } from "../core/box.js";
import { unchangeable } from "../core/settable.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import type { WarningListener } from "../core/warnings.js";
import type { ConstrainedMotion, Constraints } from "../md/index.js";
import { RigidMolecule } from "./rigid-molecule.js";
import type { Vector } from "./vectors.js";

export interface RigidMoleculeOptions {
  /** The number of consecutive atoms that make one molecule. */
  moleculeSize: number;
}

/**
 * Constraints for `MolecularDynamics` under which each molecule keeps the shape that it starts with.
 * It moves as a rigid body, with a quaternion and no iteration, and has 6 degrees of freedom: 5 if it
 * is linear, and 3 in a plane. Unlike `rigidBonds`, this also holds straight and flat molecules.
 */
export function rigidMolecules(options: RigidMoleculeOptions): Constraints {
  const check = new Validator("rigidMolecules");
  check.options(options, ["moleculeSize"]);
  const size = check.integer("moleculeSize", options.moleculeSize, 2);
  check.expect(size <= 10_000, "moleculeSize", size, "at most 10,000");

  function apply(particles: Particles, warn?: WarningListener): ConstrainedMotion {
    const { count, dimension } = particles;
    if (count % size !== 0) {
      check.fail(`${count} atoms do not make whole molecules of ${size}. Mend moleculeSize.`);
    }
    const molecules = Array.from({ length: count / size }, (_, m) =>
      Array.from({ length: size }, (_, a) => m * size + a),
    );
    const measure = (atoms: readonly number[]): RigidMolecule => {
      join(check, particles, atoms, warn);
      return new RigidMolecule(particles, atoms);
    };
    let bodies = molecules.map(measure);
    return {
      count: bodies.reduce((sum, body) => sum + dimension * size - body.degreesOfFreedom, 0),
      molecules,
      fixes: (i, j) => Math.floor(i / size) === Math.floor(j / size),
      settle(): void {
        bodies = bodies.map((old) => keepingShape(check, old, measure(old.atoms)));
      },
      drift(dt: number): void {
        for (const body of bodies) body.drift(dt);
      },
      project(vectors: Float64Array): void {
        for (const body of bodies) body.project(vectors);
      },
    };
  }
  const recipe = unchangeable(
    { name: "rigidMolecules", moleculeSize: size } as const,
    "its recipe",
  );
  return unchangeable({ apply, recipe }, "rigidMolecules");
}

/** Makes whole a molecule that the sides of the box have cut, by choosing other images. */
function join(
  check: Validator,
  particles: Particles,
  atoms: readonly number[],
  warn?: WarningListener,
): void {
  const { box, dimension, positions } = particles;
  box.forEach((side, k) => {
    const places = atoms.map((i) => {
      const dx = positions[dimension * i + k] - positions[dimension * atoms[0] + k];
      if (isDoubtful(dx, side)) warn?.(doubtImage(atoms[0], i));
      return (positions[dimension * i + k] -= dx - minimumImage(dx, side));
    });
    if (Math.max(...places) - Math.min(...places) >= side / 2) {
      check.fail(
        `the molecule that begins with atom ${atoms[0]} spans half the box. Use a larger box, and ` +
          "see that the atoms of a molecule follow one another.",
      );
    }
  });
}

function keepingShape(check: Validator, old: RigidMolecule, now: RigidMolecule): RigidMolecule {
  const distance = (shape: readonly Vector[], a: number, b: number): number =>
    Math.hypot(...shape[a].map((x, k) => x - shape[b][k]));
  const isSame =
    old.degreesOfFreedom === now.degreesOfFreedom &&
    old.atoms.every((_, a) =>
      old.atoms.every((_, b) => {
        const before = distance(old.shape, a, b);
        return Math.abs(distance(now.shape, a, b) - before) <= 1e-6 * before;
      }),
    );
  if (!isSame) {
    check.fail(
      `the molecule that begins with atom ${old.atoms[0]} has been bent by hand. Move or turn it ` +
        "as a whole, or make a new simulation.",
    );
  }
  return now;
}
