import { Validator } from "../../core/validate.js";
import { MolecularDynamics } from "../../md/index.js";
import { formatReal } from "../text/numbers.js";
import { dataFile } from "./write-data.js";
import { fixCommands, rotationCommands } from "./write-fixes.js";
import { pairStyle } from "./write-pairs.js";

export interface LammpsOptions {
  /** How many steps LAMMPS is to run. */
  steps: number;
  /** Steps between two lines of its log, and two frames of its dump. Default: a hundredth. */
  every?: number;
  /** What the names of all files begin with. Default "run". */
  name?: string;
}

/**
 * The files with which LAMMPS continues a simulation, as texts by their names: `run.data`, `run.in`,
 * and `run.table` for a potential that LAMMPS does not have. Write them into one folder, and there
 * start `mpirun -np 8 lmp -in run.in`. It leaves `run.dump` and `run.end.data`, for `readFrames`.
 * The friction of a thermostat and the speed of a piston start again from 0.
 */
export function writeLammps(md: MolecularDynamics, options: LammpsOptions): Record<string, string> {
  const check = new Validator("writeLammps");
  check.expect(md instanceof MolecularDynamics, "the first argument", md, "a MolecularDynamics");
  check.options(options, ["steps", "every", "name"]);
  const steps = check.integer("steps", options.steps, 0);
  const every = check.integer("every", options.every ?? Math.ceil((steps || 1) / 100), 1);
  const name = check.text("name", options.name ?? "run");
  check.expect(/^\w[\w-]*$/.test(name), "name", name, "made of letters, digits, _ and -");

  const fixes = fixCommands(check, md);
  const pairs = pairStyle(check, md, `${name}.table`);
  const recipe = md.options.constraints?.recipe;
  const moleculeSize = recipe?.name === "rigidMolecules" ? recipe.moleculeSize : 1;
  const { dimension } = md.particles;
  const hasSprings = md.springs.length > 0;
  const skin = 0.15 * pairs.cutoff;
  const ghosts = Math.max(pairs.cutoff, 2 * longestLink(md, moleculeSize)) + skin;
  const axes = ["x", "y", "z"];
  const columns = [...axes.map((k) => `${k}u`), ...axes.map((k) => `v${k}`)];
  const script = [
    `# Continues a statphys run from its step ${md.step}. Start it with: lmp -in ${name}.in`,
    "units lj",
    `dimension ${dimension}`,
    "boundary p p p",
    `atom_style ${hasSprings || moleculeSize > 1 ? "bond" : "atomic"}`,
    ...(hasSprings ? ["bond_style harmonic", "special_bonds lj 0 1 1"] : []),
    `read_data ${name}.data`,
    "",
    ...pairs.commands,
    `neighbor ${formatReal(skin)} bin`,
    "neigh_modify delay 0 every 1 check yes",
    ...(moleculeSize > 1 ? ["neigh_modify exclude molecule/intra all"] : []),
    `comm_modify cutoff ${formatReal(ghosts)}`,
    "",
    "compute heat all temp/com # a drift of the whole system is not heat",
    ...rotationCommands(md),
    ...fixes,
    ...(dimension === 2 ? ["fix flat all enforce2d"] : []),
    "",
    `timestep ${formatReal(md.dt)}`,
    `reset_timestep ${md.step}`,
    `thermo ${every}`,
    "thermo_style custom step temp pe press vol",
    "thermo_modify temp heat norm no format float %.15g",
    `dump frames all custom ${every} ${name}.dump id type mass ${columns.join(" ")}`,
    "dump_modify frames format float %.17g",
    `run ${steps}`,
    `write_data ${name}.end.data nocoeff`,
    "",
  ];
  return {
    [`${name}.in`]: script.join("\n"),
    [`${name}.data`]: dataFile(check, md, moleculeSize),
    ...(pairs.table && { [`${name}.table`]: pairs.table }),
  };
}

/** Of a spring, or within a rigid molecule: each process must see that far beyond its own atoms. */
function longestLink({ particles, springs }: MolecularDynamics, moleculeSize: number): number {
  const { box, count, dimension, positions } = particles;
  let longest = springs.reduce((most, spring) => Math.max(most, spring.length), 0);
  for (let i = 0; i < count; i++) {
    const first = i - (i % moleculeSize);
    const link = box.map((_, k) => positions[dimension * i + k] - positions[dimension * first + k]);
    longest = Math.max(longest, Math.hypot(...link));
  }
  return longest;
}
