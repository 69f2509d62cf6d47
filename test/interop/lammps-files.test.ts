// Dumps and data files fresh from Debian's lammps.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { kineticEnergy, minimumImage } from "statphys/core";
import { readFrames } from "statphys/io";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { beforeEach, expect, test } from "vitest";
import { execute, scratch, write } from "../helpers/course.js";
import { expectClose, refusal } from "../helpers/particle-files.js";

const isPresent = spawnSync("lmp", ["-help"]).status === 0;
beforeEach(({ skip }) => skip(!isPresent && !process.env.CI, "Debian's lammps is not installed"));

/** Runs a script, and returns a function that gives the text of any file that it wrote. */
async function lammps(script) {
  const cwd = scratch();
  write(cwd, "script", `${script}\n`);
  const { code, stdout } = await execute("lmp", ["-in", "script", "-log", "none"], { cwd });
  expect(code, stdout).toBe(0);
  return (name) => readFileSync(path.join(cwd, name), "utf8");
}

const dump = (name, columns) => `
  dump ${name} all custom 200 ${name} ${columns}
  dump_modify ${name} format float %.17g time yes units yes`;

test("every kind of file gives the same liquid, with the energies that LAMMPS reports", async () => {
  const textOf = await lammps(`
    lattice fcc 0.8
    region cell block -2 2 -1 3 1 6
    create_box 2 cell
    create_atoms 1 box
    set group all type/fraction 2 0.5 1
    mass 1 1
    mass 2 3
    velocity all create 2 1
    pair_style lj/cut 2.5
    pair_coeff * * 1 1
    atom_modify sort 10 1
    fix move all nve
    ${dump("unwrapped", "id type mass xu yu zu vx vy vz")}
    ${dump("flagged", "x y z ix iy iz id")}
    ${dump("scaled", "id xs ys zs ix iy iz")}
    ${dump("both", "id xsu ysu zsu")}
    dump atom all atom 200 atom
    dump xyz all xyz 200 xyz
    thermo_modify norm no
    run 400
    print "$(pe:%.17g) $(ke:%.17g)" file energies
    write_data data`);

  const frames = readFrames(textOf("unwrapped"));
  expect(frames.map(({ step, time }) => [step, time])).toEqual([
    [0, 0],
    [200, 1],
    [400, 2],
  ]);
  const { positions, box, origin, species } = frames[2];
  expect(positions.some((x) => x < -0.5)).toBe(true); // so that image flags matter
  const last = (name) => readFrames(textOf(name)).at(-1);
  for (const name of ["flagged", "scaled", "both", "data"]) {
    expectClose(last(name).positions, positions);
  }
  expect(last("data")).toMatchObject({ species, masses: frames[2].masses });
  expectClose(last("data").velocities, frames[2].velocities);

  const offsets = (name, shift) =>
    last(name).positions.map((x, n) => minimumImage(x - shift[n % 3] - positions[n], box[n % 3]));
  expectClose(offsets("atom", [0, 0, 0]), new Float64Array(positions.length), 1e-4);
  expectClose(offsets("xyz", origin), new Float64Array(positions.length), 1e-4);
  expect(last("xyz")).toMatchObject({ species, step: 400 });

  for (const frame of [frames[2], last("data")]) {
    const potential = lennardJones({ cutoff: 2.5, truncation: "plain" });
    const energies = [
      new MolecularDynamics(frame, { potential }).potentialEnergy,
      kineticEnergy(frame),
    ];
    expectClose(energies, textOf("energies").split(" ").map(Number), 1e-8);
  }
});

test.each([2, 3])("spheres in %i dimensions keep their size, mass and spin", async (dimension) => {
  const textOf = await lammps(`
    dimension ${dimension}
    atom_style sphere
    boundary p f p
    region cell block -3 3 0 8 -0.5 0.5
    create_box 1 cell
    create_atoms 1 single -1 2 0
    create_atoms 1 single 2 5 0
    set atom 1 diameter 0.8 density 3 vx 1.5 omega 0 0 2
    set atom 2 diameter 0.5 density 7 vy -1 omega 0 0 -4
    ${dump("dump", "id type x y z vx vy vz radius mass omegax omegay omegaz")}
    run 0
    write_data data`);
  const [[dumped], [saved]] = ["dump", "data"].map((name) =>
    readFrames(textOf(name), { dimension }),
  );
  expect(dumped.walls).toEqual([false, true, false].slice(0, dimension));
  expectClose(saved.masses, dumped.masses);
  for (const { positions, radii, spins, velocities } of [dumped, saved]) {
    expectClose(radii, [0.4, 0.25]);
    expectClose(positions, dimension === 2 ? [2, 2, 5, 5] : [2, 2, 0.5, 5, 5, 0.5]);
    expectClose(velocities, dimension === 2 ? [1.5, 0, 0, -1] : [1.5, 0, 0, 0, -1, 0]);
    expectClose(spins, dimension === 2 ? [2, -4] : [0, 0, 2, 0, 0, -4]);
  }
});

const pair = (style, region, more = "") => `
  atom_style ${style}
  region cell ${region}
  create_box 2 cell ${more && "bond/types 1 extra/bond/per/atom 1 extra/special/per/atom 1"}
  create_atoms 2 single 1 2 3
  create_atoms 1 single 2 2 3
  mass * 5
  ${more}
  write_dump all atom dump
  write_data data`;
const BOND = "bond_style harmonic\nbond_coeff 1 1 1\ncreate_bonds single/bond 1 1 2";

test.each([
  ["charge", ""],
  ["dipole", ""],
  ["bond", BOND],
  ["angle", BOND],
  ["molecular", BOND],
  ["full", BOND],
])("a data file of style %s reads", async (style, bond) => {
  const textOf = await lammps(pair(style, "block 0 6 0 6 0 6", bond));
  expect(readFrames(textOf("data"))[0]).toMatchObject({
    species: ["2", "1"],
    positions: Float64Array.of(1, 2, 3, 2, 2, 3),
    masses: Float64Array.of(5, 5),
  });
});

test("a triclinic box is refused only if it is tilted", async () => {
  const upright = await lammps(pair("atomic", "prism 0 6 0 6 0 6 0 0 0"));
  const tilted = await lammps(pair("atomic", "prism 0 6 0 6 0 6 0 0 1"));
  for (const name of ["dump", "data"]) {
    expect(readFrames(upright(name))[0].box).toEqual([6, 6, 6]);
    expect(refusal(tilted(name))).toMatch(/line \d+: the box is triclinic/);
  }
});
