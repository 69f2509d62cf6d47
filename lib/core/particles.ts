import type { Box } from "./box.js";
import {
  centreOfMassVelocity,
  degreesOfFreedom,
  keepsMomentum,
  scaleVelocities,
  temperature,
} from "./kinetics.js";
import { Random } from "./random.js";
import { expectParticles, rotationAxes, type Particles } from "./state.js";
import { kelvinMistake } from "./units.js";
import { Validator, type Limit } from "./validate.js";
import { warnerOf } from "./warnings.js";

/** What particles are made of, what confines them and how they move, wherever they are placed. */
export interface MatterOptions {
  /** Walls on all sides, or for each axis whether it has them. By default the box is periodic. */
  walls?: boolean | readonly boolean[];
  /** One mass for all, or one for each. Default 1. */
  mass?: number | ArrayLike<number>;
  /** One radius for all, or one for each. Default ½, so that the diameter is the unit of length. */
  radius?: number | ArrayLike<number>;
  /** Draws Maxwell velocities of exactly this temperature; in a periodic box, with no momentum. */
  temperature?: number;
  /** Seeds that draw. Default 1. */
  seed?: number;
}

export interface ParticleOptions extends MatterOptions {
  /** The side lengths; their number is the dimension. */
  box: Box;
  /** Flat: x₀, y₀, x₁, y₁, … */
  positions: ArrayLike<number>;
  /** Flat, like the positions. Without velocities or a temperature, the particles are at rest. */
  velocities?: ArrayLike<number>;
  /** Angular velocities: one for each disk, anticlockwise, or three for each sphere. */
  spins?: ArrayLike<number>;
  /** An angle for each disk, or a unit quaternion (w, x, y, z) for each sphere. Default: unturned. */
  orientations?: ArrayLike<number>;
}

/** A simulation of them takes about so much, be they atoms in a liquid or hard spheres. */
export const PARTICLES: Limit = { most: 1e7, bytesEach: 600 };

export const MATTER_OPTIONS = ["mass", "radius", "walls", "temperature", "seed"] as const;

/** Particles at the given positions. All arrays are copied. */
export function createParticles(options: ParticleOptions): Particles {
  const check = new Validator("createParticles");
  check.options(options, [
    "box",
    "positions",
    "velocities",
    "spins",
    "orientations",
    ...MATTER_OPTIONS,
  ]);
  return buildParticles(check, options);
}

/** `createParticles` on behalf of another public function, whose name the errors then carry. */
export function buildParticles(check: Validator, options: ParticleOptions): Particles {
  const { box, positions, velocities, mass = 1, radius = 0.5, seed = 1 } = options;
  check.numbers("box", box);
  if (box.length > 3) check.fail(`box has ${box.length} sides. Give 1, 2 or 3: one per dimension.`);
  box.forEach((side, k) => check.positive(`box[${k}]`, side));
  check.size(Math.floor(positions?.length / box.length) || 0, "particles", PARTICLES);
  check.numbers("positions", positions);
  check.integer("seed", seed, 0);
  const dimension = box.length;
  const count = positions.length / dimension;
  if (!Number.isInteger(count)) {
    check.fail(
      `positions has ${positions.length} numbers, but this box needs ${dimension} a particle.`,
    );
  }
  if (velocities !== undefined) {
    check.exactly("velocities", velocities, positions.length, "as many as positions");
    if (options.temperature !== undefined)
      check.fail("give velocities or a temperature, not both.");
  }

  const particles: Particles = {
    dimension,
    count,
    box: Array.from(box),
    walls: wallsOf(check, options.walls, dimension),
    positions: Float64Array.from(positions),
    velocities: velocities ? Float64Array.from(velocities) : new Float64Array(positions.length),
    masses: perParticle(check, "mass", mass, count),
    radii: perParticle(check, "radius", radius, count),
    ...rotationOf(check, options, count),
  };
  const target = check.nonNegative("temperature", options.temperature ?? 0);
  if (target > 0) {
    if (degreesOfFreedom(particles) === 0)
      check.fail("one particle alone has no temperature. Give it velocities instead.");
    const mistake = kelvinMistake(particles.masses, target);
    if (mistake) warnerOf(check)(mistake);
    drawVelocities(particles, target, new Random(seed));
  }
  return particles;
}

/** A simulation's own copy of its start, checked again because arrays can be edited. */
export function adoptParticles(check: Validator, particles: Particles): Particles {
  expectParticles(check, particles);
  const {
    box,
    walls,
    positions,
    velocities,
    masses: mass,
    radii: radius,
    spins,
    orientations,
    madeUpBox,
  } = particles;
  if (particles.count === 0) check.fail("this frame has no atoms. Take a later one.");
  const copy = buildParticles(check, {
    box,
    walls,
    positions,
    velocities,
    mass,
    radius,
    spins,
    orientations,
  });
  return madeUpBox ? { ...copy, madeUpBox: [...madeUpBox] } : copy;
}

function wallsOf(check: Validator, walls: MatterOptions["walls"], dimension: number): boolean[] {
  const each = Array.isArray(walls)
    ? (walls as boolean[])
    : new Array<boolean>(dimension).fill((walls ?? false) as boolean);
  check.expect(
    each.length === dimension,
    "walls",
    walls,
    `true, false or a list of ${dimension} of them`,
  );
  return each.map((wall) => check.boolean("walls", wall));
}

function rotationOf(
  check: Validator,
  options: ParticleOptions,
  count: number,
): Pick<Particles, "spins" | "orientations"> {
  if (options.spins === undefined && options.orientations === undefined) return {};
  const axes = rotationAxes(options.box.length);
  if (axes === 0) check.fail("rods on a line cannot turn. Leave out spins and orientations.");
  const size = axes === 1 ? 1 : 4;
  const unturned = new Float64Array(size * count).map((_, n) =>
    size === 4 && n % 4 === 0 ? 1 : 0,
  );
  const { spins = new Float64Array(axes * count), orientations = unturned } = options;
  check.exactly("spins", spins, axes * count, `${axes} for each particle`);
  check.exactly("orientations", orientations, size * count, `${size} for each particle`);
  const turned = Float64Array.from(orientations);
  for (let i = 0; size === 4 && i < count; i++) {
    const length = Math.hypot(...turned.subarray(4 * i, 4 * i + 4));
    check.expect(Math.abs(length - 1) < 1e-6, `the length of quaternion ${i}`, length, "1");
  }
  return { spins: Float64Array.from(spins), orientations: turned };
}

export function perParticle(
  check: Validator,
  name: string,
  value: number | ArrayLike<number>,
  count: number,
): Float64Array {
  if (typeof value === "number") return new Float64Array(count).fill(check.positive(name, value));
  check.exactly(name, value, count, "one for each particle");
  return Float64Array.from(value, (entry, i) => check.positive(`${name}[${i}]`, entry));
}

/** Each component is Gaussian with variance ∝ 1/m; then the drift goes, and the scale is set. */
function drawVelocities(particles: Particles, target: number, random: Random): void {
  const { dimension, masses, velocities } = particles;
  for (let n = 0; n < velocities.length; n++) {
    velocities[n] = random.normal() / Math.sqrt(masses[Math.floor(n / dimension)]);
  }
  const drift = keepsMomentum(particles) ? centreOfMassVelocity(particles) : [0, 0, 0];
  for (let n = 0; n < velocities.length; n++) velocities[n] -= drift[n % dimension];
  scaleVelocities(particles, Math.sqrt(target / temperature(particles)), drift.fill(0));
}
