import { minimumImage, squaredDistance, volume, wrap, type Box } from "./box.js";
import { CellGrid } from "./cell-grid.js";
import { madeUpDoubt } from "./made-up-box.js";
import { largestDiameter } from "./overlaps.js";
import {
  buildParticles,
  MATTER_OPTIONS,
  PARTICLES,
  perParticle,
  type MatterOptions,
} from "./particles.js";
import { Random } from "./random.js";
import { expectParticles, type Particles } from "./state.js";
import { Validator } from "./validate.js";
import { warnerOf } from "./warnings.js";

/** Give either a `box`, or a `dimension` and a `packingFraction` for a cube of the right size. */
export interface PackingOptions extends MatterOptions {
  count: number;
  box?: Box;
  dimension?: number;
  packingFraction?: number;
}

/** The densest lattices of equal rods, disks and spheres. */
const CLOSE_PACKING = [1, Math.PI / Math.sqrt(12), Math.PI / Math.sqrt(18)];
/** Pushing overlapping particles a little further than needed makes the search end sooner. */
const MARGIN = 1.005;
const OVERSHOOT = 1.6;
/** The search gives up when this many sweeps have not lessened the overlaps by a tenth. */
const PATIENCE = 400;

function filledVolume(radii: Float64Array, dimension: number): number {
  const unitBall = [2, Math.PI, (4 * Math.PI) / 3][dimension - 1];
  return radii.reduce((sum, radius) => sum + unitBall * radius ** dimension, 0);
}

/** The share η of the box that the particles fill. */
export function packingFraction(particles: Particles): number {
  const { radii, dimension, box } = expectParticles("packingFraction", particles);
  const doubt = madeUpDoubt(particles, "it");
  if (doubt) warnerOf(new Validator("packingFraction"))(doubt);
  return filledVolume(radii, dimension) / volume(box);
}

/**
 * Rods, disks or spheres of any sizes at random places, without overlaps. This reaches every fluid
 * density, up to η ≈ 0.8 for disks and 0.6 for spheres. It is not an equilibrium state: run it first.
 */
export function randomPacking(options: PackingOptions): Particles {
  const check = new Validator("randomPacking");
  check.options(options, ["count", "box", "dimension", "packingFraction", ...MATTER_OPTIONS]);
  const { count, box: givenBox, dimension, packingFraction: fraction, ...matter } = options;
  check.integer("count", count, 1);
  check.size(count, "particles", PARTICLES);
  if (givenBox ? (dimension ?? fraction) !== undefined : dimension === undefined) {
    check.fail("give either a box, or a dimension and a packingFraction.");
  }
  const box =
    givenBox ?? cube(check, perParticle(check, "radius", matter.radius ?? 0.5, count), options);
  check.numbers("box", box);
  check.expect(box.length <= 3, "box", box, "1, 2 or 3 sides: one per dimension");
  const particles = buildParticles(check, {
    ...matter,
    box,
    positions: new Float64Array(count * box.length),
  });

  // The velocities have used the seed's own numbers.
  const random = new Random((matter.seed ?? 1) + 2 ** 40);
  const eta = packingFraction(particles);
  const fits = eta < 1 && box.every((side) => side >= largestDiameter(particles.radii));
  if (!fits || !(box.length === 1 ? spreadRods(particles, random) : scatter(particles, random))) {
    const isLattice = eta < CLOSE_PACKING[box.length - 1] && box.length > 1;
    check.fail(
      `found no room for these particles at the packing fraction ${eta.toPrecision(3)}. ` +
        `Use a lower one or a larger box${isLattice ? ", or start from a lattice" : ""}.`,
    );
  }
  return particles;
}

function cube(
  check: Validator,
  radii: Float64Array,
  { dimension = 0, packingFraction }: PackingOptions,
): Box {
  check.expect([1, 2, 3].includes(dimension), "dimension", dimension, "1, 2 or 3");
  const size =
    filledVolume(radii, dimension) / check.positive("packingFraction", packingFraction as number);
  return new Array<number>(dimension).fill(size ** (1 / dimension));
}

/** Rods keep their order, so it is enough to cut the free length at random. */
function spreadRods({ box: [length], positions, radii }: Particles, random: Random): boolean {
  const free = length - filledVolume(radii, 1);
  const cuts = positions.map(() => random.uniform(0, free)).sort();
  let filled = 0;
  for (const [i, radius] of radii.entries()) {
    positions[i] = cuts[i] + filled + radius;
    filled += 2 * radius;
  }
  return true;
}

/** Drops the particles anywhere, and pushes overlapping pairs apart until there are none. */
function scatter(particles: Particles, random: Random): boolean {
  const { box, walls, count, dimension: d, positions, radii } = particles;
  const grid = new CellGrid(box, largestDiameter(radii), count);
  const confine = (n: number, x: number): void => {
    const [side, radius] = [box[n % d], radii[Math.floor(n / d)]];
    // A random gap keeps those that are pushed to a wall from all hitting it at the same instant.
    const gap = (): number => random.uniform(0, Math.min((MARGIN - 1) * radius, side - 2 * radius));
    if (!walls[n % d]) positions[n] = wrap(x, side);
    else positions[n] = x < radius ? radius + gap() : x > side - radius ? side - radius - gap() : x;
  };
  positions.forEach((_, n) => confine(n, random.uniform(0, box[n % d])));

  let [best, sweepsSinceBest] = [Infinity, 0];
  while (sweepsSinceBest++ < PATIENCE) {
    let overlap = 0;
    grid.forEachPair(positions, (i, j) => {
      const [r2, contact] = [squaredDistance(positions, box, i, j), radii[i] + radii[j]];
      if (r2 >= contact * contact) return;
      overlap += contact * contact - r2;
      const distance = Math.sqrt(r2);
      const push = Math.min(contact, OVERSHOOT * (MARGIN * contact - distance));
      const share = radii[j] ** d / (radii[i] ** d + radii[j] ** d); // the smaller one gives way
      for (let k = 0; k < d; k++) {
        const dx = minimumImage(positions[d * i + k] - positions[d * j + k], box[k]);
        // A little noise frees particles that sit on one point or in one line along a wall.
        const step = push * (dx / (distance || 1) + random.uniform(-0.05, 0.05));
        confine(d * i + k, positions[d * i + k] + share * step);
        confine(d * j + k, positions[d * j + k] - (1 - share) * step);
      }
    });
    if (overlap === 0) return true;
    if (overlap < 0.9 * best) [best, sweepsSinceBest] = [overlap, 0];
  }
  return false;
}
