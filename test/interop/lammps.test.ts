// The same start in our engine and in Debian's LAMMPS, by way of writeLammps.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { createParticles, fccLattice, moleculesAt, squareLattice } from "statphys/core";
import { readFrames, writeLammps } from "statphys/io";
import * as md from "statphys/md";
import { rigidMolecules } from "statphys/rigid";
import { estimate } from "statphys/stats";
import { beforeEach, describe, expect, test } from "vitest";
import { largestGap } from "../helpers/all-pairs.js";
import { execute, scratch, write } from "../helpers/course.js";
import { TRIANGLE } from "../helpers/molecules.js";
import { SEED } from "../helpers/seed.js";

const isPresent = spawnSync("lmp", ["-help"]).status === 0;
beforeEach(({ skip }) => skip(!isPresent && !process.env.CI, "Debian's lammps is not installed"));

/** Runs the files as they are written, but for one more dump, which gives the forces as "velocities". */
async function inLammps(simulation, { processes = 1, ...options }) {
  const cwd = scratch();
  const forces =
    "dump f all custom 1000000 forces id x y z fx fy fz\ndump_modify f format float %.17g first yes";
  for (const [name, text] of Object.entries(writeLammps(simulation, options))) {
    write(cwd, name, text.replace(/^run /m, `${forces}\nrun `));
  }
  const asRoot = process.getuid?.() === 0 ? ["--allow-run-as-root"] : [];
  const mpi = [
    "mpirun",
    ...asRoot,
    "--oversubscribe",
    "--mca",
    "btl",
    "self,vader",
    "-np",
    `${processes}`,
  ];
  const [program, ...args] = [...(processes > 1 ? mpi : []), "lmp", "-in", "run.in"];
  const { code, stdout, stderr } = await execute(program, args, { cwd });
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toContain(`on ${processes} procs`);
  const { dimension } = simulation.particles;
  const read = (name, edit = (text) => text) =>
    readFrames(edit(readFileSync(path.join(cwd, name), "utf8")), { dimension });
  const rows = /^ *Step .*\n([^]*?)\nLoop time/m.exec(stdout)[1].split("\n");
  return {
    log: rows.map((row) => {
      const [, temperature, potentialEnergy, pressure, volume] = row
        .trim()
        .split(/\s+/)
        .map(Number);
      return { temperature, potentialEnergy, pressure, volume };
    }),
    forces: read("forces", (text) => text.replace("fx fy fz", "vx vy vz"))[0].velocities,
    frames: read("run.dump"),
    end: read("run.end.data")[0],
  };
}

const lattice = (dimension, density, options) =>
  dimension === 2
    ? squareLattice({ cells: [12, 9], density, ...options })
    : fccLattice({ cells: [5, 4, 4], density, ...options });

/** A hot, drifting liquid of unequal masses, many of whose atoms have left the box. */
function liquid(dimension, options) {
  const mass = Array.from({ length: dimension === 2 ? 108 : 320 }, (_, i) => 1 + (i % 3));
  const start = lattice(dimension, 0.7, { mass, temperature: 2, seed: SEED });
  start.velocities.forEach((v, n, all) => (all[n] = v + (n % dimension ? 0 : 0.5)));
  const melt = new md.MolecularDynamics(start, { potential: md.lennardJones() });
  melt.run({ steps: 1000 });
  return new md.MolecularDynamics(melt.particles, { potential: md.lennardJones(), ...options });
}

function molecules(dimension, options) {
  const positions = [
    [0, 0],
    [0.5, 0.4],
    [0.9, -0.1],
  ].flatMap((atom) => [...atom, 0].slice(0, dimension));
  const start = moleculesAt(lattice(dimension, dimension === 2 ? 0.25 : 0.15), {
    positions,
    mass: [1, 3, 2],
    temperature: 2,
    seed: SEED,
  });
  const simulation = new md.MolecularDynamics(start, {
    potential: md.lennardJones(),
    dt: 0.002,
    ...options,
  });
  simulation.run({ steps: 500 });
  return simulation;
}

/** Compares the start, and then the state after 100 steps. */
async function expectSame(ours, { atStart = 1e-10, processes } = {}) {
  const theirs = await inLammps(ours, { steps: 100, every: 50, processes });
  const gaps = {
    forces: largestGap(ours.forces, theirs.forces),
    ...Object.fromEntries(
      Object.entries(theirs.log[0]).map(([name, value]) => [name, Math.abs(ours[name] - value)]),
    ),
  };
  ours.run({ steps: 100 });
  const later = ["positions", "velocities"].flatMap((part) =>
    [theirs.frames.at(-1), theirs.end].map((frame) =>
      largestGap(ours.particles[part], frame[part]),
    ),
  );
  console.log(expect.getState().currentTestName, gaps, later);
  for (const [name, gap] of Object.entries(gaps)) expect(gap, name).toBeLessThan(atStart);
  expect(Math.max(...later)).toBeLessThan(1e-8);
}

describe.each([2, 3])("in %iD", (dimension) => {
  test("a droplet that may not turn, in a bath whose temperature was changed", () => {
    const { box, positions, velocities } = (dimension === 2 ? squareLattice : fccLattice)({
      cells: 3,
      density: 0.9,
      temperature: 0.3,
      seed: SEED,
    });
    const drop = createParticles({ box: box.map((side) => 3 * side), positions, velocities });
    const thermostat = md.berendsen({ temperature: 1, tau: 0.3 });
    const options = { potential: md.lennardJones(), thermostat, zeroAngularMomentum: true };
    const ours = new md.MolecularDynamics(drop, options);
    ours.run({ steps: 50 });
    thermostat.temperature = 0.4;
    return expectSame(ours);
  });

  test.each([
    ["a shifted potential", {}],
    [
      "a plain one, in other units",
      { potential: md.lennardJones({ truncation: "plain", epsilon: 1.3, sigma: 0.9 }) },
    ],
    ["an ideal gas", { potential: md.idealGas() }],
    ["rescaling", { thermostat: md.rescaling({ temperature: 1, every: 7 }) }],
    ["Berendsen", { thermostat: md.berendsen({ temperature: 1, tau: 0.3 }) }],
    ["Hoover", { thermostat: md.noseHoover({ temperature: 1, tau: 0.2, chain: 1 }) }],
    ["a Nosé–Hoover chain", { thermostat: md.noseHoover({ temperature: 1, tau: 0.2 }) }],
  ])("%s: the start agrees to 1e-10, and 100 steps to 1e-8", (_, options) =>
    expectSame(liquid(dimension, options)),
  );

  test("so do springs, on two processes", () =>
    expectSame(
      molecules(dimension, {
        springs: { pairs: TRIANGLE, moleculeSize: 3, length: [0.64, 0.64, 0.9], stiffness: 900 },
      }),
      { processes: 2 },
    ));

  test("any other potential goes as a table", async () => {
    const potential = await md.formulaPotential("(1 - exp(-6 (r - 1.1)))^2", {
      cutoff: 2,
      truncation: "force-shift",
    });
    await expectSame(liquid(dimension, { potential }), { atStart: 1e-7 });
  });
});

const constraints = rigidMolecules({ moleculeSize: 3 });

// LAMMPS splits the free rotation in another way, and estimates the constraint forces from one step.
test("rigid molecules have the same forces, and paths and pressures that meet as Δt → 0", async () => {
  const { particles } = molecules(3, { constraints });
  const gaps = [];
  for (const steps of [50, 200]) {
    // The force ends at zero here. A jump would add an error of first order, whenever a pair crosses it.
    const potential = md.lennardJones({ cutoff: 2 ** (1 / 6) });
    const options = { potential, constraints, dt: 0.1 / steps };
    const ours = new md.MolecularDynamics(particles, options);
    const { forces, log, end } = await inLammps(ours, { steps, every: 50, processes: 2 });
    expect(largestGap(ours.forces, forces)).toBeLessThan(1e-10);
    expect(ours.temperature).toBeCloseTo(log[0].temperature, 10);
    ours.run({ steps });
    gaps.push(largestGap(ours.particles.positions, end.positions));
    expect(Math.abs(ours.pressure - log.at(-1).pressure)).toBeLessThan(5 * ours.dt);
  }
  expect(gaps[0] / gaps[1]).toBeCloseTo(16, 0);
});

test("with tail corrections, a run continues under mpirun -np 2", () => {
  const ours = liquid(3, { potential: md.lennardJones({ tailCorrection: true }) });
  ours.run({ steps: 50 });
  return expectSame(ours, { processes: 2 });
});

const thermostat = md.noseHoover({ temperature: 1.5, tau: 0.2 });
const piston = md.piston({ pressure: 2, tau: 1 });

test.each([
  ["a piston", () => liquid(2, { thermostat, barostat: piston })],
  ["a piston alone", () => liquid(2, { barostat: md.piston({ pressure: 3, tau: 3 }) })],
  [
    "Berendsen's barostat",
    () => liquid(2, { thermostat, barostat: md.berendsenBarostat({ pressure: 2, tau: 1 }) }),
  ],
  [
    "a piston on rigid molecules",
    () => molecules(3, { thermostat, barostat: piston, constraints }),
    4000,
  ],
])("%s gives the same mean volume", async (_, make, steps = 20_000) => {
  const ours = make();
  const { log } = await inLammps(ours, { steps, every: 10 });
  const { volume } = ours.run({ steps, every: 10, record: ["volume"] });
  const [a, b] = [volume, log.map((row) => row.volume)].map((series) =>
    estimate(series.slice(200)),
  );
  expect({ mean: a.mean, error: Math.hypot(a.error, b.error) }).toAgreeWith(b.mean);
  expect(a.error).toBeLessThan(0.006 * a.mean);
});
