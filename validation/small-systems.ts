// Systems that the cases and the tests share.
import {
  createParticles,
  fccLattice,
  moleculesAt,
  squareLattice,
  type Particles,
} from "statphys/core";
import { rigidBonds, type MolecularDynamicsOptions } from "statphys/md";
import { rigidMolecules } from "statphys/rigid";

export const CHAIN: [number, number][] = [
  [0, 1],
  [1, 2],
];
export const TRIANGLE: [number, number][] = [...CHAIN, [0, 2]];

const BENT = [
  [0, 0],
  [0.45, 0.3],
  [0.8, -0.1],
];
const STRAIGHT = [
  [0, 0],
  [0.4, 0.1],
  [0.8, 0.2],
];

interface Molecule {
  atoms: number[][];
  /** What holds them together. */
  options: Partial<MolecularDynamicsOptions>;
  freedom: [inPlane: number, inSpace: number];
}

export const KINDS = {
  atom: { atoms: BENT.slice(0, 1), options: {}, freedom: [2, 3] },
  springs: {
    atoms: BENT,
    options: { springs: { pairs: TRIANGLE, moleculeSize: 3, stiffness: [300, 200, 100] } },
    freedom: [6, 9],
  },
  dumbbell: {
    atoms: BENT.slice(0, 2),
    options: { constraints: rigidBonds({ pairs: [[0, 1]], moleculeSize: 2 }) },
    freedom: [3, 5],
  },
  hinge: {
    atoms: BENT,
    options: {
      constraints: rigidBonds({ pairs: CHAIN, moleculeSize: 3 }),
      springs: { pairs: [[0, 2]], moleculeSize: 3, stiffness: 100 },
    },
    freedom: [4, 7],
  },
  triangle: {
    atoms: BENT,
    options: { constraints: rigidBonds({ pairs: TRIANGLE, moleculeSize: 3 }) },
    freedom: [3, 6],
  },
  rod: {
    atoms: STRAIGHT,
    options: { constraints: rigidMolecules({ moleculeSize: 3 }) },
    freedom: [3, 5],
  },
  body: {
    atoms: BENT,
    options: { constraints: rigidMolecules({ moleculeSize: 3 }) },
    freedom: [3, 6],
  },
} satisfies Record<string, Molecule>;

export type Kind = keyof typeof KINDS;

/** Nine molecules in a plane or eight in space, of unequal masses, just in touch with each other. */
export function smallFluid(kind: Kind, dimension: number, seed: number): Particles {
  const { atoms } = KINDS[kind];
  const spacing = kind === "atom" ? [1.4, 1.8][dimension - 2] : 1.9;
  const centres =
    dimension === 2
      ? squareLattice({ cells: 3, density: spacing ** -2 })
      : createParticles({
          box: [2 * spacing, 2 * spacing, 2 * spacing],
          positions: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((n) =>
            [1, 2, 4].map((bit) => (n & bit ? spacing : 0)),
          ),
        });
  const { box, positions, count } = moleculesAt(centres, {
    positions: atoms.flatMap((atom) => [...atom, 0].slice(0, dimension)),
  });
  const mass = Array.from({ length: count }, (_, i) => 1 + (i % 4) / 2);
  return createParticles({ box, positions, mass, temperature: 1.2, seed });
}

/** The three-site molecules of `orthoTerphenyl`, tilted so that they fit on a lattice. */
export function threeSiteCrystal(
  { angle, density }: { angle: number; density: number },
  cells: number,
  temperature: number,
  seed: number,
): Particles {
  const [s, c] = [Math.sin(angle / 2), Math.cos(angle / 2)];
  return moleculesAt(fccLattice({ cells, density }), {
    positions: [-s, 0, 0, 0, c / Math.SQRT2, c / Math.SQRT2, s, 0, 0],
    mass: 1 / 3,
    temperature,
    seed,
  });
}

/** ΣMV² over the centres of molecules of `size` atoms. */
export function twiceTranslationalEnergy(
  { count, dimension, masses, velocities }: Particles,
  size: number,
): number {
  let sum = 0;
  for (let first = 0; first < count; first += size) {
    const own = masses.subarray(first, first + size);
    for (let k = 0; k < dimension; k++) {
      const p = own.reduce((p, m, a) => p + m * velocities[dimension * (first + a) + k], 0);
      sum += (p * p) / own.reduce((a, b) => a + b);
    }
  }
  return sum;
}
