// test/interop/lammps.test.ts runs these files in LAMMPS.
import { squareLattice } from "statphys/core";
import { readFrames, writeLammps } from "statphys/io";
import { berendsen, bussi, lennardJones, MolecularDynamics } from "statphys/md";
import { expect, test } from "vitest";
import { largestGap } from "../../../helpers/all-pairs.js";
import { distance, KINDS, smallFluid } from "../../../helpers/molecules.js";

const potential = lennardJones({ cutoff: 1.5 });
const fluid = (kind, options, dimension = 3) =>
  new MolecularDynamics(smallFluid(kind, dimension), {
    potential,
    ...KINDS[kind].options,
    ...options,
  });

test.each(["atom", "springs", "body"])(
  "the data file for %s reads back as the same state",
  (kind) => {
    const md = fluid(kind);
    md.run({ steps: 500 });
    const files = writeLammps(md, { steps: 10, name: "melt" });
    expect(Object.keys(files)).toEqual(["melt.in", "melt.data"]);
    const [frame] = readFrames(files["melt.data"]);
    expect(largestGap(frame.positions, md.particles.positions)).toBeLessThan(1e-14);
    expect([frame.box, frame.masses, frame.velocities]).toEqual([
      md.particles.box,
      md.particles.masses,
      md.particles.velocities,
    ]);
  },
);

test("molecules that have gone further than LAMMPS can count come back whole", () => {
  const md = fluid("body");
  md.particles.positions.forEach((x, n, all) => (all[n] = x + 999.85 * md.particles.box[0]));
  const [frame] = readFrames(writeLammps(md, { steps: 1 })["run.data"]);
  expect(Math.max(...frame.positions)).toBeLessThan(2 * frame.box[0]);
  expect(distance({ ...frame, box: [99, 99, 99] }, 0, 2)).toBeCloseTo(
    distance(md.particles, 0, 2),
    10,
  );
});

const many = squareLattice({
  cells: 40,
  density: 0.5,
  mass: Array.from({ length: 1600 }, (_, i) => 1 + i),
});

test.each([
  [fluid("atom", { thermostat: bussi({ temperature: 1, tau: 1 }) }), {}, "with noseHoover"],
  [fluid("body", {}, 2), {}, "out of the plane"],
  [fluid("triangle"), {}, "rigidMolecules or springs"],
  [fluid("body", { thermostat: berendsen({ temperature: 1, tau: 1 }) }), {}, "this combination"],
  [fluid("atom", { potential: lennardJones({ cutoff: 2, tailCorrection: true }) }, 2), {}, "in 3D"],
  [new MolecularDynamics(many, { potential }), {}, "1600 different masses"],
  [fluid("atom"), { name: "run\nprint 1" }, "letters, digits"],
  [many, {}, "must be a MolecularDynamics"],
])("what cannot be written (%#) is refused with the mend", (md, options, message) => {
  expect(() => writeLammps(md, { steps: 1, ...options })).toThrow(message);
});
