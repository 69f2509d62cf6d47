// Our engines, in a notebook's kernel and with default options, in turn with LAMMPS and Palabos.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fccLattice } from "statphys/core";
import { compressibilityFactor } from "statphys/literature";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { notebook } from "./cell.js";
import { REPEATS, withSpread } from "./median.js";
import { lammps, palabos } from "./peers/index.js";

const MELT = { density: 0.8442, temperature: 1.44 };
const TAU = 0.8;
const ETA = 0.49;

const PRELUDE = `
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

// A race has so much `work`, our side as a cell, and what it is held against: a `peer` that must reach
// the same value, or an `exact` value and the race whose rate is its `yardstick`.

function melt(cells, backend, peer) {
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

function shearWave(side, peer) {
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

const cylinder = {
  work: 440 * 82 * 3000,
  yardstick: ["D2Q9, 256²", "ours"],
  exact: 5.58, // C_D of Schäfer and Turek; this lattice is coarse
  tolerance: 0.03,
  ours: `const flow = cylinderInChannel({ reynolds: 20, size: 20 });
    flow.lattice.run({ steps: 20_000 });
    report(timed(() => flow.lattice.run({ steps: 3000 })), flow.dragCoefficient);`,
};

const hardSpheres = {
  work: 2e6,
  yardstick: ["Lennard-Jones, 4,000", "peer"],
  exact: compressibilityFactor({ dimension: 3, packingFraction: ETA }),
  tolerance: 0.005,
  ours: `const seconds = timed(() => spheres.run({ collisions: 2e6 }));
    report(seconds, spheres.pressure / (${(6 * ETA) / Math.PI} * spheres.temperature));`,
};

/** Ten simulators in a cell of a third of a mean free path. The value is the collision rate ν = ⟨v⟩/λ. */
const dsmc = {
  work: 1e5 * 500,
  yardstick: ["Lennard-Jones, 4,000", "peer"],
  exact: Math.sqrt(8 / Math.PI),
  tolerance: 0.005,
  ours: `const crossSection = hardSphereModel({ diameter: (Math.SQRT2 * Math.PI) ** -0.5 });
    const gas = new Dsmc(uniformGas({ box: [7.3, 7.3, 7], count: 1e5, temperature: 1 }), { crossSection });
    gas.run({ steps: 50 });
    report(timed(() => gas.run({ steps: 500 })), (2 * gas.collisions) / (1e5 * gas.time));`,
};

function races(folder) {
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

async function oneRound(all, run) {
  const round = {};
  for (const [name, race] of Object.entries(all)) {
    const [theirs, mine] = [race.peer?.(), await run(race.ours)];
    const gap = Math.abs(mine.value / (theirs?.value ?? race.exact) - 1);
    if ((theirs || race.exact) && !(gap <= race.tolerance))
      throw new Error(`${name}: we find ${mine.value}, not ${theirs?.value ?? race.exact}.`);
    const rate = (side) => side && race.work / side.seconds / 1e6;
    const [other, whose] = race.yardstick ?? [];
    round[name] = { ours: rate(mine), peer: other ? round[other][whose] : rate(theirs), gap };
  }
  return round;
}

export async function sideBySide() {
  const folder = mkdtempSync(path.join(tmpdir(), "statphys-"));
  const { run, stop } = notebook();
  try {
    const [all, rounds] = [races(folder), []];
    await run(PRELUDE);
    for (let n = 0; n < REPEATS; n++) rounds.push(await oneRound(all, run));
    return Object.fromEntries(Object.keys(all).map((name) => [name, summary(rounds, name)]));
  } finally {
    await stop();
    rmSync(folder, { recursive: true });
  }
}

function summary(rounds, name) {
  const each = (value) => rounds.map((round) => value(round[name]));
  const hasPeer = rounds[0][name].peer !== undefined;
  const gap = Math.max(...each((race) => race.gap));
  return {
    "ours, 10⁶/s": withSpread(each((race) => race.ours)),
    "beside, 10⁶/s": hasPeer ? withSpread(each((race) => race.peer)) : "missing",
    ratio: hasPeer ? withSpread(each((race) => race.ours / race.peer)) : "",
    "physics agrees to": Number.isNaN(gap) ? "" : gap.toExponential(0),
  };
}
