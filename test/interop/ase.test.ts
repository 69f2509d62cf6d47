// Our files under Debian's python3-ase, and its files under our reader.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { createParticles } from "statphys/core";
import { readFrames, writeXyz } from "statphys/io";
import { beforeEach, expect, test } from "vitest";
import { execute, scratch, write } from "../helpers/course.js";
import { expectClose } from "../helpers/particle-files.js";

const PYTHON = "/usr/bin/python3";
const isPresent = spawnSync(PYTHON, ["-c", "import ase"]).status === 0;
beforeEach(({ skip }) =>
  skip(!isPresent && !process.env.CI, "Debian's python3-ase is not installed"),
);

const folder = scratch();
const readBack = (name) => readFrames(readFileSync(path.join(folder, name), "utf8"));

/** Runs Python lines that set `frames`, and returns what ASE holds in each. */
async function ase(...code) {
  const script = `
import json, ase, ase.io, numpy
${code.join("\n")}
print(json.dumps([{
    "positions": atoms.positions.ravel().tolist(),
    "velocities": atoms.get_velocities().ravel().tolist(),
    "masses": atoms.get_masses().tolist(),
    "cell": atoms.cell.array.ravel().tolist(),
    "pbc": atoms.pbc.tolist(),
    "symbols": atoms.get_chemical_symbols(),
    "time": float(atoms.info.get("time", -1)),
} for atoms in frames]))`;
  const { code: status, stdout, stderr } = await execute(PYTHON, ["-c", script], { cwd: folder });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const matter = { mass: [2, 0.3], radius: [0.4, 0.1], temperature: 1 };
const rods = createParticles({ ...matter, box: [9], positions: [1 / 3, 5] });
const disks = createParticles({
  ...matter,
  box: [4, 5],
  walls: [true, false],
  positions: [1, -2, 3, 1e-7],
  spins: [1, -2],
});
const spheres = createParticles({
  ...matter,
  box: [4, 5, 6.5],
  walls: [false, true, false],
  positions: [1, 2, 3, Math.PI, 4, 7],
  spins: [1, 2, 3, 4, 5, 6],
});
const NAMES = ["Ar", 'a "big"\none'];

test("ASE sees our positions, cell, periodicity, masses, velocities and times", async () => {
  const states = [rods, disks, { ...spheres, species: NAMES }];
  write(folder, "ours.xyz", writeXyz(states, { times: [0, 0.25, 1e-9] }));
  const seen = await ase('frames = ase.io.read("ours.xyz", ":")');
  expect(seen).toMatchObject([
    { cell: [9, 0, 0, 0, 0, 0, 0, 0, 0], pbc: [true, false, false], time: 0 },
    { cell: [4, 0, 0, 0, 5, 0, 0, 0, 0], pbc: [false, true, false], time: 0.25 },
    { cell: [4, 0, 0, 0, 5, 0, 0, 0, 6.5], pbc: [true, false, true], symbols: ["Ar", "X"] },
  ]);
  states.forEach(({ dimension, positions, velocities, masses }, n) => {
    const padded = (flat) =>
      [0, 1].flatMap((i) => [0, 1, 2].map((k) => (k < dimension ? flat[dimension * i + k] : 0)));
    expect(seen[n].positions).toEqual(padded(positions));
    expect(seen[n].masses).toEqual([...masses]);
    expectClose(seen[n].velocities, padded(velocities));
  });
});

test("a state that ASE has changed and saved comes back with the change", async () => {
  write(folder, "before.xyz", writeXyz(disks, { species: NAMES }));
  await ase(
    'frames = ase.io.read("before.xyz", ":")',
    "frames[0].set_momenta(-frames[0].get_momenta())",
    'ase.io.write("after.xyz", frames)',
  );
  const [after] = readBack("after.xyz");
  const { box, walls, radii, spins, velocities } = disks;
  expect(after).toMatchObject({ box, walls, radii, spins, species: NAMES });
  expectClose(
    after.velocities,
    velocities.map((v) => -v),
    1e-7,
  );
});

test("we read what ASE writes, with its weight for every element", async () => {
  const held = await ase(
    "random = numpy.random.default_rng(1)",
    "atoms = ase.Atoms(numbers=range(119), cell=[7, 8, 9], pbc=[1, 1, 0])",
    "atoms.positions = 7 * random.random((119, 3))",
    "atoms.set_velocities(random.normal(size=(119, 3)))",
    "frames = [atoms, atoms.copy()]",
    "frames[1].set_masses(range(1, 120))",
    'ase.io.write("theirs.xyz", frames)',
    'ase.io.write("plain.xyz", frames, format="xyz")',
    'ase.io.write("theirs.data", atoms, format="lammps-data")',
  );
  const frames = readBack("theirs.xyz");
  expect(frames).toHaveLength(2);
  frames.forEach((frame, n) => {
    expect(frame).toMatchObject({ box: [7, 8, 9], walls: [false, false, true] });
    expect([frame.species, [...frame.masses]]).toEqual([held[n].symbols, held[n].masses]);
    expectClose(frame.positions, held[n].positions, 1e-8);
    expectClose(frame.velocities, held[n].velocities, 1e-8);
  });
  for (const name of ["plain.xyz", "theirs.data"]) {
    expectClose(readBack(name)[0].positions, held[0].positions, 1e-8);
  }
});
