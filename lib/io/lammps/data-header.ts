import { AXES, edgeLength, readBounds, refuseTilt, type Cell } from "../cell.js";
import { quote, type Line, type Lines } from "../text/lines.js";
import { isReal } from "../text/numbers.js";
import type { ReadSettings } from "../read-options.js";
import type { Atom } from "../snapshot.js";
import { claimAtoms, type Claim } from "../text/rows.js";

export interface DataHeader {
  readonly title: string;
  readonly cell: Cell;
  readonly atoms: Claim;
  /** Every count by its keyword, such as "atom types" or "bonds". */
  readonly counts: ReadonlyMap<string, Claim>;
  /** Refuses atoms beyond the bounds that LAMMPS assumes where the header has none. */
  expectInside(atoms: readonly Atom[]): void;
}

const COUNT =
  /^(atoms|(atom|bond|angle|dihedral|improper) types|(bond|angle|dihedral|improper|ellipsoid|line|triangle|crossterm)s|bodies|extra \w+ per atom)$/;
const BOUNDS = ["xlo xhi", "ylo yhi", "zlo zhi"];
/** LAMMPS's bounds for an axis that has none, as z often has in two dimensions. */
const UNSTATED = { low: -0.5, side: 1 };
const EDGES = ["avec", "bvec", "cvec"];
const TRIPLES = [...EDGES, "abc origin", "xy xz yz"];

/** The title, and then lines of numbers and a keyword, in any order, up to the first section. */
export function readDataHeader(lines: Lines, settings: ReadSettings): DataHeader {
  const title = readTitle(lines);
  const entries = new Map<string, Line>();
  while (/^[-+.\d]/.test(lines.peek()?.text ?? "")) {
    const line = lines.require("the end of the header");
    const keyword = keywordOf(line);
    if (keyword === undefined) {
      if (lines.atEnd) lines.cutOff(`with ${quote(line.text)}`);
      return line.fail(
        `${quote(line.text)} is no header line, such as "12 atoms" or "0 10 xlo xhi". Correct or delete it.`,
      );
    }
    const earlier = entries.get(keyword);
    if (earlier) line.fail(`"${keyword}" is on line ${earlier.number} too. Delete one.`);
    entries.set(keyword, line);
  }

  const counts = new Map<string, Claim>();
  for (const [keyword, line] of entries) {
    if (keyword === "atoms") counts.set(keyword, claimAtoms(line, settings.maxAtoms));
    else if (COUNT.test(keyword)) counts.set(keyword, claimOther(line, keyword));
  }
  const end = lines.peek() ?? lines.require("the Atoms section");
  const atoms =
    counts.get("atoms") ??
    end.fail('the header ends without "… atoms". Add that line, below the title on line 1.');
  const unstated = AXES.slice(0, settings.dimension).flatMap((_, k) =>
    entries.has(BOUNDS[k]) || entries.has(EDGES[k]) ? [] : k,
  );
  const expectInside = (all: readonly Atom[]): void => {
    for (const k of unstated) {
      if (all.every(({ position }) => position[k] >= 0 && position[k] < UNSTATED.side)) continue;
      const flat = k === 0 ? "" : `, or pass { dimension: ${k} } if the system has no ${AXES[k]}`;
      end.fail(`the header ends without "… ${BOUNDS[k]}". Add that line${flat}.`);
    }
  };
  return { title, cell: readCell(entries), atoms, counts, expectInside };
}

/** LAMMPS skips line 1, whatever it says. Blank lines may have pushed the title further down. */
function readTitle(lines: Lines): string {
  const first = lines.nextOrBlank();
  if (first?.text || first?.comment) return first.text;
  const following = lines.peek();
  return following && !keywordOf(following) ? lines.require("the title").text : "";
}

/** The keyword of a well-formed header line. */
function keywordOf({ words }: Line): string | undefined {
  const numbers = words.findIndex((word) => !isReal(word));
  const keyword = words.slice(numbers).join(" ");
  const isKnown =
    (numbers === 1 && COUNT.test(keyword)) ||
    (numbers === 2 && BOUNDS.includes(keyword)) ||
    (numbers === 3 && TRIPLES.includes(keyword));
  return isKnown ? keyword : undefined;
}

function claimOther(line: Line, keyword: string): Claim {
  const count = line.integer(`the number of ${keyword}`, line.words[0]);
  if (count < 0) line.fail(`the number of ${keyword} is negative. Correct it.`);
  return { count, line };
}

function readCell(entries: ReadonlyMap<string, Line>): Cell {
  const corner = entries.get("abc origin");
  const axes = AXES.map((_, k) => {
    const [bounds, edge] = [entries.get(BOUNDS[k]), entries.get(EDGES[k])];
    if (bounds) return readBounds(bounds, k);
    if (edge)
      return { low: corner ? triple(corner)[k] : 0, side: edgeLength(edge, triple(edge), k) };
    return UNSTATED;
  });
  const tilts = entries.get("xy xz yz");
  if (tilts) for (const tilt of triple(tilts)) refuseTilt(tilts, tilt, axes[0].side);
  return {
    sides: axes.map(({ side }) => side),
    walls: [false, false, false], // the boundaries are in the input script, not in this file
    origin: axes.map(({ low }) => low),
  };
}

function triple(line: Line): number[] {
  return line.words.slice(0, 3).map((word) => line.real("an entry of the box", word));
}
