import { wrap } from "../../core/box.js";
import type { Validator } from "../../core/validate.js";
import type { MolecularDynamics } from "../../md/index.js";
import { formatReal } from "../text/numbers.js";

/** LAMMPS keeps tables of types × types. */
const MOST_MASSES = 1000;

/** LAMMPS counts up to 511 boxes to either side. */
const MOST_IMAGES = 500;

const row = (...numbers: number[]): string => numbers.map(formatReal).join(" ");

const section = (title: string, rows: readonly string[]): string =>
  rows.length > 0 ? `\n${title}\n\n${rows.join("\n")}\n` : "";

/** Numbers the distinct values from 1, as LAMMPS numbers its types. */
function typesOf<Value>(values: Iterable<Value>): Map<Value, number> {
  return new Map([...new Set(values)].map((value, n) => [value, n + 1]));
}

/** The state as a data file, with an atom type for each mass and a bond type for each spring. */
export function dataFile(check: Validator, md: MolecularDynamics, moleculeSize: number): string {
  const { particles, springs } = md;
  const { box, dimension, masses, positions, velocities } = particles;
  const atomTypes = typesOf(masses);
  if (atomTypes.size > MOST_MASSES) {
    check.fail(
      `there are ${atomTypes.size} different masses. Round them to ${MOST_MASSES} or fewer.`,
    );
  }
  const coefficients = springs.map(({ stiffness, length }) => row(stiffness / 2, length)); // K(r − r₀)²
  const bondTypes = typesOf(coefficients);
  const isMolecular = springs.length > 0 || moleculeSize > 1;

  const inside = positions.map((x, n) => wrap(x, box[n % dimension]));
  const images = positions.map((x, n) => Math.round((x - inside[n]) / box[n % dimension]));
  const isFar = images.some((image) => Math.abs(image) > MOST_IMAGES);
  const inSpace = (vectors: Float64Array, i: number): number[] =>
    [0, 1, 2].map((k) => (k < dimension ? vectors[dimension * i + k] + 0 : 0));
  const atoms = Array.from(masses, (mass, i) => {
    const molecule = Math.floor(i / moleculeSize);
    const home = isFar ? inSpace(images, molecule * moleculeSize) : [0, 0, 0];
    const flags = inSpace(images, i).map((image, k) => image - home[k]);
    const kind = [...(isMolecular ? [molecule + 1] : []), atomTypes.get(mass) ?? 0];
    return row(i + 1, ...kind, ...inSpace(inside, i), ...flags);
  });

  const header = [
    `LAMMPS data file from statphys, at step ${md.step}`,
    "",
    `${masses.length} atoms`,
    `${atomTypes.size} atom types`,
    ...(springs.length > 0 ? [`${springs.length} bonds`, `${bondTypes.size} bond types`] : []),
    "",
    ...["x", "y", "z"].map(
      (axis, k) => `${k < dimension ? row(0, box[k]) : row(-0.5, 0.5)} ${axis}lo ${axis}hi`,
    ),
    "",
  ];
  const bonds = springs.map(({ i, j }, n) =>
    row(n + 1, bondTypes.get(coefficients[n]) ?? 0, i + 1, j + 1),
  );
  return [
    header.join("\n"),
    section(
      "Masses",
      Array.from(atomTypes, ([mass, type]) => row(type, mass)),
    ),
    section(
      "Bond Coeffs # harmonic",
      Array.from(bondTypes, ([text, type]) => `${type} ${text}`),
    ),
    section(`Atoms # ${isMolecular ? "bond" : "atomic"}`, atoms),
    section(
      "Velocities",
      atoms.map((_, i) => row(i + 1, ...inSpace(velocities, i))),
    ),
    section("Bonds", bonds),
  ].join("");
}
