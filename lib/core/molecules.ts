import {
  adoptParticles,
  buildParticles,
  PARTICLES,
  perParticle,
  type MatterOptions,
} from "./particles.js";
import type { Particles } from "./state.js";
import { Validator } from "./validate.js";
import { warnerOf } from "./warnings.js";

export interface MoleculeOptions extends Omit<MatterOptions, "walls"> {
  /** The atoms of one molecule, flat and from any origin. `mass` and `radius` are theirs too. */
  positions: ArrayLike<number>;
}

/**
 * Puts a copy of one molecule, with its centre of mass, in the place of each particle of `centres`.
 * The atoms of a molecule follow one another, and all molecules point the same way. Only the
 * places of the centres count, not their velocities, masses or radii.
 */
export function moleculesAt(centres: Particles, options: MoleculeOptions): Particles {
  const check = new Validator("moleculesAt");
  const {
    box,
    walls,
    dimension,
    count,
    positions: places,
    velocities,
    madeUpBox,
  } = adoptParticles(check, centres);
  check.options(options, ["positions", "mass", "radius", "temperature", "seed"]);
  const { positions, mass, radius = 0.5, ...motion } = options;
  const { masses, count: size } = buildParticles(check, { box, positions, mass });
  check.size(count * size, "atoms", PARTICLES, "Use fewer molecules.");
  if (motion.temperature === undefined && velocities.some((v) => v !== 0)) {
    warnerOf(check)(
      "the centres move, but the molecules start at rest. Give moleculesAt a temperature.",
    );
  }
  const radii = perParticle(check, "radius", radius, size);

  const total = masses.reduce((sum, m) => sum + m);
  const centre = box.map((_, k) =>
    masses.reduce((sum, m, a) => sum + (m * positions[dimension * a + k]) / total, 0),
  );
  const repeated = (values: Float64Array): Float64Array =>
    new Float64Array(count * size).map((_, atom) => values[atom % size]);
  const atoms = buildParticles(check, {
    box,
    walls,
    positions: new Float64Array(count * positions.length).map((_, n) => {
      const [molecule, k] = [Math.floor(n / positions.length), n % dimension];
      return places[dimension * molecule + k] + positions[n % positions.length] - centre[k];
    }),
    mass: repeated(masses),
    radius: repeated(radii),
    ...motion,
  });
  return madeUpBox ? { ...atoms, madeUpBox } : atoms;
}
