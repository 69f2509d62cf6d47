import { MOST_CHARACTERS } from "../../core/memory.js";
import { adoptParticles } from "../../core/particles.js";
import { expectParticles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import { ATOMIC_WEIGHTS, NO_ELEMENT } from "./elements.js";
import type { Frame } from "../../core/frame.js";
import { formatReal } from "../text/numbers.js";
import { XYZ_VERSION } from "./comment.js";

export interface XyzOptions {
  /** The time of each frame, such as `series.time`. By default a frame's own, if it has one. */
  times?: ArrayLike<number>;
  /** One name for all particles, or one for each. By default a frame's own, if it has them. */
  species?: string | readonly string[];
}

const SHORTEST_ROW = "X 0 0 0 1 1 0 0 0 0 0 0 1\n".length;

/** An entry of Properties, with the text that it has for particle i. */
type Column = [property: string, textOf: (i: number) => string];

/**
 * One state or a list of frames as the text of an extended XYZ file, which ASE opens.
 * No digit is lost: `readFrames` gives the same states back. Missing axes are filled with zeros.
 */
export function writeXyz(frames: Frame | readonly Frame[], options: XyzOptions = {}): string {
  const check = new Validator("writeXyz");
  check.options(options, ["times", "species"]);
  const list = (Array.isArray(frames) ? frames : [frames]) as readonly Frame[];
  check.expect(list.length > 0, "the first argument", frames, "at least one frame");
  const { times, species } = options;
  if (times !== undefined) check.exactly("times", times, list.length, "one for each frame");

  const expectRoom = (characters: number): void => {
    if (characters <= MOST_CHARACTERS) return;
    check.fail(
      "the text would be over 500 MB, more than a string holds. Append a few frames at a time to the file.",
    );
  };
  let atomsLeft = list.reduce((sum, frame) => sum + expectParticles(check, frame).masses.length, 0);
  let characters = 0;
  const texts = list.map((given, n) => {
    const particles = given.count === 0 ? given : adoptParticles(check, given);
    const { step, origin, unordered, folded } = given;
    // A part of a frame may have been cut out without its ids.
    const ids = given.ids?.length === particles.count ? given.ids : undefined;
    if (ids) check.numbers("ids", ids, 0);
    const time = times?.[n] ?? given.time;
    if (time !== undefined) check.finite("time", time);
    if (step !== undefined) check.finite("step", step);
    if (origin) check.exactly("origin", origin, particles.dimension, "one for each axis");
    const names = namesOf(check, species ?? given.species, particles.count);
    const extras = { species: names, time, step, origin, ids, unordered, folded };
    expectRoom(characters + SHORTEST_ROW * atomsLeft);
    const text = frameText(check, { ...particles, ...extras });
    atomsLeft -= particles.count;
    expectRoom((characters += text.length));
    return text;
  });
  return texts.join("");
}

function namesOf(
  check: Validator,
  species: XyzOptions["species"],
  count: number,
): readonly string[] | undefined {
  if (species === undefined) return undefined;
  const names = typeof species === "string" ? new Array<string>(count).fill(species) : species;
  const isOneEach = Array.isArray(names) && names.length === count;
  check.expect(isOneEach, "species", species, `one name, or a list of ${count}`);
  return Array.from(names, (name, i) => {
    check.text(`species[${i}]`, name);
    return check.expect(!/\p{Surrogate}/u.test(name), `species[${i}]`, name, "valid Unicode");
  });
}

function frameText(check: Validator, frame: Frame): string {
  const columns = columnsOf(check, frame);
  const rows = [String(frame.count), commentOf(frame, columns)];
  for (let i = 0; i < frame.count; i++) rows.push(columns.map(([, textOf]) => textOf(i)).join(" "));
  return rows.join("\n") + "\n";
}

function commentOf(
  { box, walls, dimension, time, step, origin, madeUpBox, unordered, folded }: Frame,
  columns: Column[],
): string {
  const [x, y = 0, z = 0] = box;
  const periodic = [0, 1, 2].map((k) => (k < dimension && !walls[k] ? "T" : "F"));
  return [
    `Lattice="${x} 0 0 0 ${y} 0 0 0 ${z}"`,
    `Properties=${columns.map(([property]) => property).join(":")}`,
    `pbc="${periodic.join(" ")}"`,
    `statphys=${XYZ_VERSION}`,
    `dimension=${dimension}`,
    ...(time === undefined ? [] : [`time=${formatReal(time)}`]),
    ...(step === undefined ? [] : [`step=${formatReal(step)}`]),
    ...(origin ? [`lammps_origin="${vectorText(origin, dimension, 0)}"`] : []),
    ...(madeUpBox ? [`made_up_box="${vectorText(madeUpBox, dimension, 0)}"`] : []),
    ...(unordered ? ["unordered=T"] : []),
    ...(folded ? ["folded=T"] : []),
  ].join(" ");
}

function columnsOf(check: Validator, frame: Frame): Column[] {
  const { dimension, positions, velocities, masses, radii, spins, orientations, species } = frame;
  const momenta = velocities.map((v, n) => masses[Math.floor(n / dimension)] * v);
  check.numbers("momenta", momenta, 0);
  const isElement = (name: string): boolean => ATOMIC_WEIGHTS.has(name);
  const columns: Column[] = [
    ["species:S:1", (i) => (species && isElement(species[i]) ? species[i] : NO_ELEMENT)],
    ["pos:R:3", (i) => vectorText(positions, dimension, i)],
    ["masses:R:1", (i) => formatReal(masses[i])],
    ["radius:R:1", (i) => formatReal(radii[i])],
    // ASE reads only momenta, but dividing those by the mass can change a velocity's last bit.
    ["velo:R:3", (i) => vectorText(velocities, dimension, i)],
    ["momenta:R:3", (i) => vectorText(momenta, dimension, i)],
  ];
  if (spins && orientations && dimension === 2) {
    columns.push(["omega:R:3", (i) => `0 0 ${formatReal(spins[i])}`]);
    columns.push(["angle:R:1", (i) => formatReal(orientations[i])]);
  } else if (spins && orientations) {
    columns.push(["omega:R:3", (i) => vectorText(spins, 3, i)]);
    columns.push(["quaternion:R:4", (i) => vectorText(orientations, 4, i)]);
  }
  // ASE refuses a species that is no element, and a space in a name would start another column.
  if (species && !species.every(isElement)) {
    columns.push(["label:S:1", (i) => encodeURIComponent(species[i])]);
  }
  const { ids } = frame;
  if (ids) columns.push(["file_id:I:1", (i) => String(ids[i])]);
  // With this last, a file cut within a line lacks either a whole column or nothing that matters.
  columns.push(["id:I:1", (i) => String(i + 1)]);
  return columns;
}

/** Vector i of a flat array, with zeros added up to three components. */
function vectorText(flat: ArrayLike<number>, size: number, i: number): string {
  let text = formatReal(flat[size * i]);
  for (let k = 1; k < Math.max(size, 3); k++)
    text += ` ${k < size ? formatReal(flat[size * i + k]) : 0}`;
  return text;
}
