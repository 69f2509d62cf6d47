import { edgeLength, NO_CELL, type Cell } from "../cell.js";
import { quote, type Line } from "../text/lines.js";
import { parseReal } from "../text/numbers.js";

/** The version of our own keys and columns, written as `statphys=1`. */
export const XYZ_VERSION = 1;

/** What the second line of an XYZ frame says. */
export interface XyzComment {
  readonly line: Line;
  readonly cell: Cell;
  /** The columns of extended XYZ, such as "species:S:1:pos:R:3". Plain XYZ has none. */
  readonly properties?: string;
  /** Whether `writeXyz` wrote it. Only then do our own keys and columns mean what we mean. */
  readonly isOurs: boolean;
  readonly dimension?: number;
  readonly time?: number;
  readonly step?: number;
  readonly unordered: boolean;
  readonly folded: boolean;
}

type Pairs = ReadonlyMap<string, string>;

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const LIST = String.raw`'[^']*'|\{[^{}]*\}|\[(?:[^[\]]|\[[^[\]]*\])*\]`;
const PAIR = new RegExp(String.raw`(${QUOTED}|[^\s="]+)(?:\s*=\s*(${QUOTED}|${LIST}|\S*))?`, "g");

export function readXyzComment(line: Line): XyzComment {
  const pairs = readPairs(line);
  const isOurs = pairs.has("statphys") && pairs.has("properties");
  if (isOurs) checkVersion(line, pairs);
  const [origin, madeUpBox] = ["lammps_origin", "made_up_box"].map((key) =>
    isOurs && pairs.has(key) ? readTriple(line, pairs, key) : undefined,
  );
  const isSet = (key: string): boolean => isOurs && /^t/i.test(entries(pairs.get(key))[0] ?? "");
  const stepOfLammps = /^Atoms\.\s+Timestep:\s*(\d+)/.exec(line.text)?.[1];
  return {
    line,
    cell: { ...readCell(line, pairs), origin, madeUpBox },
    properties: pairs.has("properties") ? entries(pairs.get("properties")).join("") : undefined,
    isOurs,
    dimension: isOurs ? readDimension(line, pairs) : undefined,
    time: numberIfAny(pairs.get("time")),
    step: numberIfAny(pairs.get("step") ?? stepOfLammps),
    unordered: isSet("unordered"),
    folded: isSet("folded"),
  };
}

/** Every key=value, with the key in lower case. Words without a value are passed over. */
function readPairs(line: Line): Pairs {
  const quotes = line.text.replace(/\\./g, "").split('"').length - 1;
  if (quotes % 2 === 1 && /\b(Lattice|Properties)\s*=/.test(line.text)) {
    line.fail(
      "a quotation mark is never closed. Close it, or fetch the file again if it is cut off.",
    );
  }
  const pairs = new Map<string, string>();
  for (const [, key, value] of line.text.matchAll(PAIR)) {
    if (value !== undefined) pairs.set(key.replaceAll('"', "").toLowerCase(), value);
  }
  return pairs;
}

/** The entries of a list in any of its spellings: "1 2", {1 2}, [1, 2] or [[1], [2]]. */
function entries(value = ""): string[] {
  return value.match(/[^\s,"'{}[\]]+/g) ?? [];
}

/** In free text, "time = noon" is no mistake. */
function numberIfAny(value: string | undefined): number | undefined {
  const words = entries(value);
  const number = words.length === 1 ? parseReal(words[0]) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

function checkVersion(line: Line, pairs: Pairs): void {
  const version = line.integer("the format version", pairs.get("statphys") ?? "");
  if (version <= XYZ_VERSION) return;
  line.fail(
    `the file has format version ${version}, but this statphys reads only up to ${XYZ_VERSION}. Update statphys.`,
  );
}

function readDimension(line: Line, pairs: Pairs): number {
  const word = pairs.get("dimension") ?? "3";
  if (/^[123]$/.test(word)) return Number(word);
  line.fail(`dimension must be 1, 2 or 3, but is ${quote(word)}. Correct it.`);
}

function readTriple(line: Line, pairs: Pairs, key: string): number[] {
  const words = entries(pairs.get(key));
  if (words.length !== 3) line.fail(`${key} needs three numbers. Correct or delete it.`);
  return words.map((word) => line.real(`an entry of ${key}`, word));
}

function readCell(line: Line, pairs: Pairs): Cell {
  const lattice = entries(pairs.get("lattice"));
  const isProse = lattice.length < 2 && !pairs.has("properties"); // "fcc, lattice = 5.26"
  const nistSides = /^cell:\s*([-+.\d].*)/i.exec(line.text)?.[1].split(/\s+/);
  const words = pairs.has("lattice") && !isProse ? lattice : nistSides;
  if (words === undefined) return NO_CELL;
  const sides = readSides(line, words);
  const periodic = readPeriodicity(line, pairs);
  return { sides, walls: sides.map((side, k) => side > 0 && !periodic[k]) };
}

/** From three lengths, from three lengths and three angles, or from three edge vectors. */
function readSides(line: Line, words: readonly string[]): number[] {
  const numbers = words.map((word) => line.real("an entry of the cell", word));
  if (numbers.length === 9) {
    return [0, 1, 2].map((k) => edgeLength(line, numbers.slice(3 * k, 3 * k + 3), k));
  }
  if (numbers.length !== 3 && numbers.length !== 6) {
    line.fail(`the cell has ${numbers.length} numbers. Give three sides, or three edge vectors.`);
  }
  const angles = numbers.slice(3);
  if (angles.some((angle) => angle !== 90)) {
    line.fail(
      `the box is triclinic: its angles are ${angles.join(", ")}. Convert the system to a rectangular cell first.`,
    );
  }
  return words.slice(0, 3).map((word) => line.positive("a side of the cell", word));
}

function readPeriodicity(line: Line, pairs: Pairs): boolean[] {
  const value = pairs.get("pbc") ?? "T";
  const flags = entries(value);
  const areFlags = flags.every((flag) => /^(t|true|1|f|false|0)$/i.test(flag));
  if (!areFlags || (flags.length !== 1 && flags.length !== 3)) {
    line.fail(`pbc is ${quote(value)}. Give T or F for each axis, as in pbc="T T F".`);
  }
  return [0, 1, 2].map((k) => /^[t1]/i.test(flags[k] ?? flags[0]));
}
