// Dumps and data files fresh from Debian's lammps.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { kineticEnergy, minimumImage } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { readFrames } from "statphys/io";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { meanSquaredDisplacement, radialDistribution } from "statphys/md";
import { beforeEach, expect, test } from "vitest";
import { execute, scratch, write } from "../helpers/course.js";
import { expectClose, refusal } from "../helpers/particle-files.js";
import { warningsOf, withWarnings } from "../helpers/warnings.js";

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
])("a data file of style %s reads, named or not", async (style, bond) => {
  const textOf = await lammps(pair(style, "block 0 6 0 6 0 6", bond));
  const unnamed = textOf("data").replace(/^Atoms #.*/m, "Atoms");
  expect(readFrames(unnamed)).toEqual(readFrames(textOf("data")));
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

/**
 * Melts a crystal, does `commands`, and follows it for 400 steps in every kind of dump. Returns
 * those, and LAMMPS's own mean squared displacement and g(r) at the end.
 */
async function followed(boundary, commands) {
  const textOf = await lammps(`
    boundary ${boundary}
    lattice fcc 0.8
    region cell block -1 3 -2 2 1 5
    create_box 1 cell
    create_atoms 1 box
    mass 1 1
    velocity all create 3 1
    pair_style lj/cut 2.5
    pair_coeff * * 1 1
    atom_modify sort 10 1
    neigh_modify delay 0 every 1
    ${commands}
    compute msd all msd
    compute rdf all rdf 25
    fix rdf all ave/time 400 1 400 c_rdf[2] file rdf mode vector format " %.12g"
    thermo_style custom step c_msd[4]
    ${Object.entries(COLUMNS)
      .map((entry) => dump(...entry).replace("200", "50"))
      .join("")}
    dump xyz all xyz 50 xyz
    run 400
    print "$(c_msd[4]:%.17g)" file msd`);
  const rows = textOf("rdf").trim().split("\n").slice(-25);
  return {
    textOf,
    msd: Number(textOf("msd")),
    rdf: rows.map((row) => Number(row.split(" ").at(-1))),
  };
}

const COLUMNS = {
  unwrapped: "id xu yu zu",
  flagged: "id x y z ix iy iz",
  wrapped: "id x y z",
  scaled: "id xs ys zs",
  scaledFlagged: "id xs ys zs ix iy iz",
  scaledUnwrapped: "id xsu ysu zsu",
  nameless: "xu yu zu",
};
const NVE = "fix move all nve\n";
const lastDisplacement = (frames, options) =>
  meanSquaredDisplacement(frames, { lags: 8, ...options }).values[8].mean;
const lastDistribution = (frames, options) =>
  radialDistribution(frames.slice(-1), { bins: 25, reach: 2.5, ...options }).g.map(
    ({ mean }) => mean,
  );

// LAMMPS takes g(r) from the images of before a change of the box, so there is none in the last step.
test.each([
  ["a fixed box", "p p p", NVE],
  ["a shrink-wrapped box", "s s s", NVE],
  ["a slab", "p p m", NVE],
  ["a barostat", "p p p", "fix move all npt temp 2 2 0.2 iso 0.5 0.5 1"],
  ["a box that is stretched", "p p p", `${NVE}fix pull all deform 7 x scale 1.2 y volume`],
  ["a box that moves alone", "p p p", `${NVE}fix pull all deform 7 x delta 1 1.2 remap none`],
])("with %s, every dump gives LAMMPS's own MSD and g(r)", async (_, boundary, commands) => {
  const { textOf, msd, rdf } = await followed(boundary, commands);
  for (const name of Object.keys(COLUMNS)) {
    const frames = readFrames(textOf(name));
    const structure = withWarnings((options) => lastDistribution(frames, options));
    expectClose(structure.result, rdf, 1e-8);
    expect(structure.warnings).toMatch(boundary === "p p p" ? /^$/ : "walls cut off");

    const { result, warnings } = withWarnings((options) => lastDisplacement(frames, options));
    if (name === "nameless") expect(warnings).toMatch("has no column id");
    else expectClose([result], [msd], 1e-9);
    if (name !== "nameless" && commands === NVE) expect(warnings).toBe("");
  }
});

test("a box that only carries its atoms along draws a warning, and fromBox leaves it out", async () => {
  const { textOf, msd } = await followed("p p p", "fix pull all deform 1 x scale 1.5");
  const frames = readFrames(textOf("flagged"));
  expect(warningsOf((options) => lastDisplacement(frames, options))).toMatch("fromBox: true");
  expectClose(
    [true, false].map((fromBox) => lastDisplacement(frames, { fromBox })),
    [0, msd],
  );
});

test("LAMMPS's XYZ has no cell: it asks for the box, and with it gives the same", async () => {
  const { textOf, msd, rdf } = await followed("p p p", NVE);
  const timed = (frames) => ({ time: frames.map(({ step }) => step * 0.005), frames });
  const bare = readFrames(textOf("xyz"));
  expect(() => radialDistribution(bare)).toThrow(/made up.* box: /);
  expect(warningsOf((options) => lastDisplacement(timed(bare), options))).toMatch(
    /folded.* made up/,
  );
  expect(() => lastDisplacement(timed(bare), { folded: true })).toThrow("made up");

  const frames = readFrames(textOf("xyz"), { box: readFrames(textOf("wrapped"))[0].box });
  expectClose([lastDisplacement(timed(frames), { folded: true })], [msd], 1e-4);
  expectClose(lastDistribution(frames), rdf, 0.02); // six digits may move a pair to the next bin
});

test("atoms that evaporate leave LAMMPS's MSD of those that stay", async () => {
  const { textOf, msd, rdf } = await followed("p p p", `${NVE}fix gone all evaporate 70 5 cell 1`);
  const frames = readFrames(textOf("wrapped"));
  const { result, warnings } = withWarnings((options) => lastDisplacement(frames, options));
  expectClose([result], [(msd * 256) / 231], 1e-9); // it divides by the count at the start
  expect(warnings).toMatch("only 231 of the 256 particles");
  expectClose(lastDistribution(frames), rdf, 1e-8);
});

test("fix pour starts with an empty frame", async () => {
  const textOf = await lammps(`
    atom_style sphere
    boundary p p f
    comm_modify vel yes
    region cell block 0 10 0 10 0 20
    create_box 1 cell
    pair_style gran/hooke 2000 NULL 50 NULL 0.5 0
    pair_coeff * *
    timestep 0.001
    fix move all nve/sphere
    fix down all gravity 1 vector 0 0 -1
    region top block 1 9 1 9 12 18
    fix pour all pour 20 1 1 region top
    ${dump("dump", "id type x y z radius")}
    dump xyz all xyz 200 xyz
    run 400`);
  for (const name of ["dump", "xyz"]) {
    expect(readFrames(textOf(name)).map(({ step, count }) => [step, count])).toEqual([
      [0, 0],
      [200, 20],
      [400, 20],
    ]);
  }
  const frames = readFrames(textOf("dump"));
  expect(meanSquaredDisplacement(frames).values[1].mean).toBeGreaterThan(0);
  expect(() => new HardSpheres(frames[0])).toThrow("this frame has no atoms");
});
