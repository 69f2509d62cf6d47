import type { Box } from "./box.js";
import { Validator } from "./validate.js";

/**
 * The state of N particles in d dimensions. Vectors are flat: x₀, y₀, x₁, y₁, …
 * Along a periodic axis, a position may lie outside the box: it stands for all its images.
 */
export interface Particles {
  readonly dimension: number;
  readonly count: number;
  readonly box: Box;
  /** For each axis, whether it ends in two walls, at 0 and at its length. Otherwise it is periodic. */
  readonly walls: readonly boolean[];
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  readonly masses: Float64Array;
  readonly radii: Float64Array;
  /** Angular velocities, if the particles rotate: one number for a disk, three for a sphere. */
  readonly spins?: Float64Array;
  /** With the spins: an angle for a disk, or a unit quaternion (w, x, y, z), body to lab. */
  readonly orientations?: Float64Array;
  /**
   * For each axis, the side that `readFrames` made up for a file without one, or else 0. It counts
   * for as long as the box has that side.
   */
  readonly madeUpBox?: Box;
}

/** The axes about which a body can turn in d dimensions: 0, 1 or 3. */
export function rotationAxes(dimension: number): number {
  return (dimension * (dimension - 1)) / 2;
}

/** Refuses what is not a state, such as a simulation in place of its particles. Cheap enough for every step. */
export function expectParticles(check: Validator | string, particles: Particles): Particles {
  if (particles?.positions !== undefined && particles.masses !== undefined) return particles;
  const wanted = "particles, as made by createParticles or found in a simulation's .particles";
  const validator = typeof check === "string" ? new Validator(check) : check;
  return validator.expect(false, "the first argument", particles, wanted);
}

/** A copy that shares no array with the original. */
export function copyParticles(particles: Particles): Particles {
  expectParticles("copyParticles", particles);
  return {
    dimension: particles.dimension,
    count: particles.count,
    box: [...particles.box],
    walls: [...particles.walls],
    positions: particles.positions.slice(),
    velocities: particles.velocities.slice(),
    masses: particles.masses.slice(),
    radii: particles.radii.slice(),
    ...(particles.spins && {
      spins: particles.spins.slice(),
      orientations: particles.orientations?.slice(),
    }),
    ...(particles.madeUpBox && { madeUpBox: [...particles.madeUpBox] }),
  };
}

/** The largest distance between two particles along one axis, without regard to images. */
export function spreadAlong({ positions, dimension }: Particles, axis: number): number {
  let [low, high] = [Infinity, -Infinity];
  for (let n = axis; n < positions.length; n += dimension) {
    low = Math.min(low, positions[n]);
    high = Math.max(high, positions[n]);
  }
  return Math.max(0, high - low);
}
