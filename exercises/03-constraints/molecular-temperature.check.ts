import {
  copyParticles,
  degreesOfFreedom,
  kineticEnergy,
  temperature,
  type Particles,
  type Random,
} from "statphys/core";
import { idealGas, MolecularDynamics, rigidBonds } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import { randomParticles, shown } from "../random-particles.js";
import type * as Answer from "./molecular-temperature.js";

export interface Molecules {
  particles: Particles;
  size: number;
  bonds: number;
}

/** `count` chains with size − 1 bonds, or triangles. With under five, two mistakes can give the same f. */
export function molecules(
  random: Random,
  [dimension, size, bonds]: number[],
  count = random.integer(5, 6),
): Molecules {
  const atoms = randomParticles(random, { dimension, count: size * count, unequalMasses: true });
  const corner = (n: number): number =>
    (Math.floor(n / dimension) % size) ** (1 + (n % dimension)) / size ** (n % dimension);
  atoms.positions.forEach((_, n, all) => (all[n] = corner(n)));
  const pairs = Array.from({ length: bonds }, (_, n) => [n, (n + 1) % size]);
  const { particles } = new MolecularDynamics(atoms, {
    potential: idealGas(),
    constraints: rigidBonds({ pairs, moleculeSize: size }),
  });
  return { particles, size, bonds };
}

export function tryOverall(answer: typeof Answer, { particles, size, bonds }: Molecules): void {
  const held = { constraints: (bonds * particles.count) / size };
  const [expected, f] = [temperature(particles, held), degreesOfFreedom(particles, held)];
  expectClose({
    input: call("overallTemperature", shown(particles), size, bonds),
    expected,
    actual: answer.overallTemperature(copyParticles(particles), size, bonds),
    mistakes: {
      "no-constraints": temperature(particles),
      "one-molecule": temperature(particles, { constraints: bonds }),
      "momentum-not-counted": (expected * f) / (f + particles.dimension),
    },
  });
}

/** ½Σm(v − V)², where V is the mean over the molecule with the given weights. */
function innerEnergy(particles: Particles, size: number, weights: Float64Array): number {
  const { dimension, velocities } = particles;
  const relative = velocities.map((v, n) => {
    const first = size * Math.floor(n / dimension / size);
    const own = weights.subarray(first, first + size);
    return (
      own.reduce(
        (sum, w, a) => sum + w * (v - velocities[dimension * (first + a) + (n % dimension)]),
        0,
      ) / own.reduce((a, b) => a + b)
    );
  });
  return kineticEnergy({ ...particles, velocities: relative });
}

export function tryInner(answer: typeof Answer, { particles, size, bonds }: Molecules): void {
  const { count, dimension, masses } = particles;
  const centres = (dimension * count) / size;
  const f =
    degreesOfFreedom(particles, { constraints: (bonds * count) / size }) + dimension - centres;
  const energy = innerEnergy(particles, size, masses);
  expectClose({
    input: call("innerTemperature", shown(particles), size, bonds),
    expected: (2 * energy) / f,
    actual: answer.innerTemperature(copyParticles(particles), size, bonds),
    mistakes: {
      "centres-counted": (2 * energy) / (f + centres),
      "plain-mean":
        (2 *
          innerEnergy(
            particles,
            size,
            masses.map(() => 1),
          )) /
        f,
    },
  });
}

/** Dimension, size and bonds: dumbbells, hinges and rigid triangles. */
const KINDS = [
  [3, 2, 1],
  [2, 2, 1],
  [3, 3, 2],
  [3, 3, 3],
  [2, 3, 3],
];

export default {
  number: 3,
  title: "The temperature of molecules",
  forbidden: ["temperature", "degreesOfFreedom", "MolecularDynamics"],
  hints: [
    "There are count/size molecules. Start from count × dimension components, and take one away for each equation that they obey.",
    "For the inner motion, subtract from each velocity that of the molecule's centre of mass, V = Σmv/Σm.",
    "Each centre takes d components out of the inner motion, which leaves d × (size − 1) − bonds for a molecule. The total momentum is then already gone.",
  ],
  mistakes: {
    "no-constraints": "The constraints are not counted. Each takes away one degree of freedom.",
    "one-molecule": "You subtracted the bonds of one molecule. Every molecule has that many.",
    "centres-counted":
      "The energy is right, but f still includes the centres. Each molecule's centre takes d of its components.",
    "plain-mean":
      "The velocity of a centre of mass is Σmv/Σm, and not the plain mean of the velocities.",
    "momentum-not-counted":
      "The total momentum is conserved too, which takes away one component in each dimension.",
  },
  checks: [
    {
      name: "the overall temperature",
      points: 4,
      run(answer, random): void {
        for (const kind of KINDS) tryOverall(answer, molecules(random, kind));
      },
    },
    {
      name: "the inner temperature",
      points: 6,
      run(answer, random): void {
        for (const kind of KINDS) tryInner(answer, molecules(random, kind));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
