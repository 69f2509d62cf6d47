import { SimulationError } from "../../core/errors.js";
import type { Validator } from "../../core/validate.js";
import type { MolecularDynamics, PairPotential } from "../../md/index.js";

export interface PairStyle {
  commands: string[];
  cutoff: number;
  /** The text of the table file, if the commands name one. */
  table?: string;
}

const TABLE_POINTS = 10_000;

/** LAMMPS's own Lennard-Jones potential where that is the same as ours, and otherwise a table. */
export function pairStyle(check: Validator, md: MolecularDynamics, tableFile: string): PairStyle {
  const { potential } = md.options;
  const { box, dimension } = md.particles;
  const { cutoff, recipe } = potential;
  if (cutoff === 0) {
    const reach = Math.min(...box) / 10; // LAMMPS needs some length to size its cells
    return { cutoff: reach, commands: [`pair_style zero ${reach}`, "pair_coeff * *"] };
  }
  const isBuiltIn = recipe?.name === "lennardJones" && recipe.truncation !== "force-shift";
  const hasTail = (potential.tail?.(1, dimension).energyPerParticle ?? 0) !== 0;
  if (hasTail && !(isBuiltIn && dimension === 3)) {
    check.fail("LAMMPS has a tail correction only for lennardJones itself, in 3D. Leave it out.");
  }
  if (isBuiltIn) {
    const flag = (isOn: boolean): string => (isOn ? "yes" : "no");
    const commands = [
      `pair_style lj/cut ${cutoff}`,
      `pair_coeff * * ${recipe.epsilon} ${recipe.sigma}`,
      `pair_modify shift ${flag(recipe.truncation === "shift")} tail ${flag(hasTail)}`,
    ];
    return { cutoff, commands };
  }
  const perAtom = (md.kineticEnergy + Math.abs(md.potentialEnergy)) / md.particles.count;
  const recipeOfBath = md.options.thermostat?.recipe;
  const heat = recipeOfBath && "temperature" in recipeOfBath ? recipeOfBath.temperature : 0;
  return {
    cutoff,
    commands: [`pair_style table spline ${TABLE_POINTS}`, `pair_coeff * * ${tableFile} PAIR`],
    table: tableOf(potential, closestApproach(potential, 1000 * (perAtom + heat))),
  };
}

/** Inwards from the cutoff, until the potential is higher than any pair can climb, or ends. */
function closestApproach(potential: PairPotential, ceiling: number): number {
  const stride = potential.cutoff / 1000;
  for (let n = 999; n > 0; n--) {
    try {
      if (!(potential.energy((n * stride) ** 2) <= ceiling)) return (n + 1) * stride;
    } catch (error) {
      if (error instanceof SimulationError) return (n + 1) * stride;
      throw error;
    }
  }
  return stride;
}

function tableOf(potential: PairPotential, from: number): string {
  const { cutoff } = potential;
  const rows = Array.from({ length: TABLE_POINTS }, (_, n) => {
    const r = from + ((cutoff - from) * n) / (TABLE_POINTS - 1);
    return `${n + 1} ${r} ${potential.energy(r * r)} ${r * potential.forceOverDistance(r * r)}`;
  });
  const header = ["# Number, distance, energy, force", "", "PAIR"];
  return [...header, `N ${TABLE_POINTS} R ${from} ${cutoff}`, "", ...rows, ""].join("\n");
}
