import { AXES, edgeLength, readBounds, refuseTilt, type Cell } from "../cell.js";
import { isFolded, lammpsAtomReader, sortById } from "./atoms.js";
import { quote, type Line, type Lines } from "../text/lines.js";
import type { ReadSettings } from "../read-options.js";
import { claimAtoms, readRows, refuseAbruptEnd, type Claim } from "../text/rows.js";
import type { Snapshot } from "../snapshot.js";

/** Nobody types sixteen decimals, and a typed file may well lack its last line break. */
const BOUNDS_FROM_LAMMPS = /BOX BOUNDS.*\s+\S+\.\d{16}/;

/** A LAMMPS dump of style atom or custom: items that describe a frame, and last its atoms. */
export function* readLammpsDump(lines: Lines, settings: ReadSettings): Generator<Snapshot> {
  while (lines.peek()) yield readSnapshot(lines, settings);
  if (lines.contains(BOUNDS_FROM_LAMMPS)) refuseAbruptEnd(lines);
}

function readSnapshot(lines: Lines, { maxAtoms, dimension = 3 }: ReadSettings): Snapshot {
  let time: number | undefined;
  let step: number | undefined;
  let claim: Claim | undefined;
  let cell: Cell | undefined;
  for (;;) {
    const line: Line = lines.require("the atoms of its last frame");
    if (!isItem(line)) {
      line.fail(
        `expected "ITEM:", but found ${quote(line.text)}. Delete the line, or correct the number of atoms above.`,
      );
    }
    const item = line.words.slice(1).join(" ");
    if (item === "UNITS") {
      valueOf(lines, item);
    } else if (item === "TIME") {
      const value = valueOf(lines, item);
      time = value.real("the time", value.text);
    } else if (item === "TIMESTEP" && step === undefined) {
      const value = valueOf(lines, item);
      step = value.integer("the step", value.text);
    } else if (item === "NUMBER OF ATOMS") {
      claim = claimAtoms(valueOf(lines, item), maxAtoms);
    } else if (item.startsWith("BOX BOUNDS")) {
      cell = readCell(lines, line);
    } else if (line.words[1] === "ATOMS" && claim && cell) {
      if (claim.count === 0) return { atoms: [], cell, dimension, time, step };
      if (!lines.peek()) lines.cutOff("before the atoms of its last frame");
      const columns = line.words.slice(2);
      const readAtom = lammpsAtomReader(line, columns, cell, dimension);
      const atoms = sortById(lines, readRows(lines, claim, "atoms", isItem, readAtom));
      const unordered = atoms.every((atom) => !atom.id);
      const folded = cell.walls
        .slice(0, dimension)
        .some((wall, k) => !wall && isFolded(columns, k));
      return { atoms, cell, dimension, time, step, unordered, folded };
    } else {
      if (lines.atEnd) lines.cutOff(`with ${quote(line.text)}`);
      line.fail(
        `${quote(line.text)} does not belong here. A frame has the items TIMESTEP, NUMBER OF ATOMS, ` +
          "BOX BOUNDS and ATOMS: write it with dump style atom or custom.",
      );
    }
  }
}

function isItem(line: Line): boolean {
  return line.words[0] === "ITEM:";
}

function valueOf(lines: Lines, item: string): Line {
  const line = lines.require(`the value of ${item}`);
  line.expectWords(1, item);
  return line;
}

/** The header may say "xy xz yz" or "abc origin", and then has a flag such as pp for each axis. */
function readCell(lines: Lines, header: Line): Cell {
  const words = header.words.slice(3).join(" ");
  const shape = /^(xy xz yz|abc origin)?/.exec(words)?.[0] ?? "";
  const flags = words.slice(shape.length).trim() || "pp pp pp"; // old versions wrote none
  const axes = AXES.map((_, k) => readAxis(lines.require("the end of the box"), shape, k));
  if (!/^((pp|[fsm]{2})( |$)){3}$/.test(flags)) {
    header.fail(`the boundaries are ${quote(flags)}. Give one for each axis, as in "pp pp ff".`);
  }
  return {
    sides: axes.map(({ side }) => side),
    walls: flags.split(" ").map((flag) => flag !== "pp"),
    origin: axes.map(({ low }) => low),
  };
}

function readAxis(line: Line, shape: string, k: number): { low: number; side: number } {
  if (shape === "abc origin") {
    line.expectWords(4, "an edge vector and its origin");
    const numbers = line.words.map((word) => line.real("an entry of the box", word));
    return { low: numbers[3], side: edgeLength(line, numbers.slice(0, 3), k) };
  }
  if (shape === "") line.expectWords(2, "the bounds of the box");
  else line.expectWords(3, "the bounds of the box and a tilt");
  const bounds = readBounds(line, k);
  if (shape !== "") refuseTilt(line, line.real("the tilt", line.words[2]), bounds.side);
  return bounds;
}
