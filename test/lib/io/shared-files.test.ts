// Files that other people's programs wrote. They are not ours to copy, so they lie beside the project.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { readFrames } from "statphys/io";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { beforeEach, expect, test } from "vitest";
import { ROOT } from "../../helpers/course.js";
import { expectClose, refusal, RESPELLINGS } from "../../helpers/particle-files.js";

const SHARED = path.join(ROOT, "..", "shared");
const FOLDERS = ["particle-files", "reference/nist-lj"].map((name) => path.join(SHARED, name));
beforeEach(({ skip }) =>
  skip(!FOLDERS.every(existsSync), "../shared lacks particle-files or reference/nist-lj"),
);

const textOf = (name) =>
  readFileSync(FOLDERS.map((folder) => path.join(folder, name)).find(existsSync), "utf8");

test.each([
  ["ase-argon-2frames.xyz", [100, 100], 17.395297, 39.948, [4.023973, 2.257202, 2.476523]],
  ["ase-benzene-nocell.xyz", [12, 12], 29.92944, 12.011, [0, 1.395248, 0]],
  ["ase-nacl-results.extxyz", [8], 5.64, 22.98976928, [0, 0, 0]],
  ["lammps-molid.data", [12], 20, 1, [4.253, 12.759, 63.506001]],
  ["lammps-nacl-2frames.lammpstrj", [512, 512], 22.560801, 1, [1.41005, 1.41005, 1.41005]],
  ["lj_sample_config_periodic1.xyz", [800], 10, 1, [-0.112636, 1.385093, -0.884204]],
  ["lj_sample_config_periodic2.xyz", [200], 8, 1, [-0.789279, -3.263959, -0.144969]],
  ["lj_sample_config_periodic3.xyz", [400], 10, 1, [-0.686456, -4.39029, -3.403841]],
  ["lj_sample_config_periodic4.xyz", [30], 8, 1, [1.07717, -1.020988, -1.348259]],
])("%s reads, however it is saved, and starts a simulation", (name, counts, side, mass, first) => {
  const text = textOf(name);
  const frames = readFrames(text);
  expect(frames.map(({ count }) => count)).toEqual(counts);
  const [{ box, masses, positions }] = frames;
  expectClose(
    [...box, masses[0], ...positions.slice(0, 3)],
    [side, side, side, mass, ...first],
    1e-6,
  );
  for (const [how, respell] of Object.entries(RESPELLINGS)) {
    expect(JSON.stringify(readFrames(respell(text))), how).toBe(JSON.stringify(frames));
  }
  const [periodic] = readFrames(text, { walls: false });
  const md = new MolecularDynamics(periodic, { potential: lennardJones({ cutoff: 2.8 }) });
  expect(md.particles.positions).toEqual(positions);
});

test("ASE's argon has walls, and velocities from its momenta", () => {
  const [{ walls, velocities }] = readFrames(textOf("ase-argon-2frames.xyz"));
  expect(walls).toEqual([true, true, true]);
  expect(velocities[0]).toBe(-0.81414155 / 39.948);
});

test("chemfiles' file is triclinic on line 2, but its third frame reads", () => {
  const text = textOf("chemfiles-extended.xyz");
  expect(refusal(text)).toMatch(/line 2: the box is triclinic/);
  const third = text.split("\n").slice(258).join("\n");
  expect(readFrames(third)).toMatchObject([{ count: 8, box: [4, 7, 3] }]);
  for (const respell of Object.values(RESPELLINGS)) {
    expect(refusal(respell(text))).toMatch(/triclinic/);
    expect(readFrames(respell(third))).toEqual(readFrames(third));
  }
});
