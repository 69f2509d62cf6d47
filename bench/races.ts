// The work that our engines and their peers are timed on.
import { fccLattice } from "statphys/core";
import { compressibilityFactor } from "statphys/literature";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { lammps, palabos, type Lammps, type Palabos } from "./peers/index.js";
import type { Timing } from "./table.js";

const MELT = { density: 0.8442, temperature: 1.44 };
const TAU = 0.8;
const ETA = 0.49;

export const PRELUDE = `
  import { fccLattice, randomPacking } from "statphys/core";
  import { Dsmc, hardSphereModel, uniformGas } from "statphys/dsmc";
  import { HardSpheres } from "statphys/events";
  import { cylinderInChannel, LatticeBoltzmann } from "statphys/lbm";
  import { lennardJones, MolecularDynamics } from "statphys/md";
  function timed(work: () => unknown) {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  }
  const report = (seconds: number, value: number) => console.log(JSON.stringify({ seconds, value }));
  const spheres = new HardSpheres(
    randomPacking({ count: 4000, dimension: 3, packingFraction: ${ETA}, temperature: 1 }));
  spheres.run({ collisions: 2e6 });`;

export interface Race {
  /** What is counted in one run, such as atoms times steps. */
  work: number;
  /** A cell that prints a `Timing`. */
  ours: string;
  /** It must reach the same value as we do. */
  peer?: () => Timing;
  /** Where there is no peer: the value to reach, and the race and side whose rate stands beside ours. */
  exact?: number;
  yardstick?: [race: string, side: "ours" | "peer"];
  /** Of the value, relative. */
  tolerance: number;
}

function melt(cells: number, backend: "default" | "typescript", peer?: Lammps): Race {
  const start = { cells, ...MELT };
  const count = 4 * cells ** 3;
  const lengths = { warmUp: 100, steps: Math.round(3.2e6 / count) };
  const options = backend === "typescript" ? ', backend: "typescript"' : "";
  return {
    work: count * lengths.steps,
    tolerance: 1e-8,
    peer:
      peer &&
      (() =>
        peer(new MolecularDynamics(fccLattice(start), { potential: lennardJones() }), lengths)),
    ours: `const md = new MolecularDynamics(fccLattice(${JSON.stringify(start)}), { potential: lennardJones()${options} });
      md.run({ steps: ${lengths.warmUp} });
      const { pressure } = md;
      report(timed(() => md.run({ steps: ${lengths.steps} })), pressure);`,
  };
}

function shearWave(side: number, peer?: Palabos): Race {
  const lengths = { warmUp: 10, steps: Math.round(1e8 / side ** 2) };
  return {
    work: side ** 2 * lengths.steps,
    tolerance: 1e-8,
    peer: peer && (() => peer(side, TAU, lengths)),
    ours: `const velocity = (x: number, y: number) => [0.01 * Math.sin((2 * Math.PI * y) / ${side}), 0];
      const wave = new LatticeBoltzmann({ size: [${side}, ${side}], velocity }, { tau: ${TAU} });
      wave.run({ steps: ${lengths.warmUp} });
      report(timed(() => wave.run({ steps: ${lengths.steps} })), wave.kineticEnergy);`,
  };
}

const cylinder: Race = {
  work: 440 * 82 * 3000,
  yardstick: ["D2Q9, 256²", "ours"],
  exact: 5.58, // C_D of Schäfer and Turek; this lattice is coarse
  tolerance: 0.03,
  ours: `const flow = cylinderInChannel({ reynolds: 20, size: 20 });
    flow.lattice.run({ steps: 20_000 });
    report(timed(() => flow.lattice.run({ steps: 3000 })), flow.dragCoefficient);`,
};

const hardSpheres: Race = {
  work: 2e6,
  yardstick: ["Lennard-Jones, 4,000", "peer"],
  exact: compressibilityFactor({ dimension: 3, packingFraction: ETA }),
  tolerance: 0.005,
  ours: `const seconds = timed(() => spheres.run({ collisions: 2e6 }));
    report(seconds, spheres.pressure / (${(6 * ETA) / Math.PI} * spheres.temperature));`,
};

/** Ten simulators in a cell of a third of a mean free path. The value is the collision rate ν = ⟨v⟩/λ. */
const dsmc: Race = {
  work: 1e5 * 500,
  yardstick: ["Lennard-Jones, 4,000", "peer"],
  exact: Math.sqrt(8 / Math.PI),
  tolerance: 0.005,
  ours: `const crossSection = hardSphereModel({ diameter: (Math.SQRT2 * Math.PI) ** -0.5 });
    const gas = new Dsmc(uniformGas({ box: [7.3, 7.3, 7], count: 1e5, temperature: 1 }), { crossSection });
    gas.run({ steps: 50 });
    report(timed(() => gas.run({ steps: 500 })), (2 * gas.collisions) / (1e5 * gas.time));`,
};

export function races(folder: string): Record<string, Race> {
  const [md, lattice] = [lammps(folder), palabos(folder)];
  if (!md) console.log("Missing: LAMMPS. On Debian, install lammps.");
  if (!lattice) console.log("Missing: Palabos. On Debian, install libplb-dev and g++.");
  return {
    "Lennard-Jones, 4,000": melt(10, "default", md),
    "hard spheres, 4,000": hardSpheres,
    "DSMC, 10⁵": dsmc,
    "Lennard-Jones, 32,000": melt(20, "default", md),
    "the same in TypeScript, 4,000": melt(10, "typescript", md),
    "the same in TypeScript, 32,000": melt(20, "typescript", md),
    "D2Q9, 256²": shearWave(256, lattice),
    "D2Q9 with a cylinder, 440 × 82": cylinder,
    "D2Q9, 1024²": shearWave(1024, lattice),
  };
}
