import { Validator } from "../core/validate.js";
import { buildFrame } from "./build-frame.js";
import type { Frame } from "./frame.js";
import { Lines, quote } from "./text/lines.js";
import { isInteger } from "./text/numbers.js";
import { readLammpsData } from "./lammps/read-data.js";
import { readLammpsDump } from "./lammps/read-dump.js";
import { readSettings, type ReadOptions, type ReadSettings } from "./read-options.js";
import { readXyz } from "./xyz/read.js";
import { fillMissingSides } from "./roomy-box.js";
import type { Snapshot } from "./snapshot.js";

type Reader = (lines: Lines, settings: ReadSettings) => Iterable<Snapshot>;

/**
 * The frames in the text of an XYZ, extended XYZ, LAMMPS dump or LAMMPS data file.
 *
 * Numbers keep the file's units. What the file leaves out has the defaults of `createParticles`:
 * at rest, mass 1, radius ½; but extended XYZ takes its masses from the elements. Without a cell,
 * the box is periodic and so large that no atom is near an image. A triclinic box is refused, and
 * so is a file that is malformed or cut off.
 */
export function readFrames(text: string, options: ReadOptions = {}): Frame[] {
  const check = new Validator("readFrames");
  const wanted = 'the text of a file, as from readFileSync(name, "utf8")';
  check.expect(typeof text === "string", "the first argument", text, wanted);
  const settings = readSettings(check, options);
  const read = detectFormat(new Lines(check, text), text);
  const lines = new Lines(check, text, read === readLammpsData);
  const frames = Array.from(read(lines, settings), (each) => buildFrame(lines, each, settings));
  return fillMissingSides(frames);
}

function detectFormat(lines: Lines, text: string): Reader {
  refuseBinary(lines, text);
  const first =
    lines.next() ?? lines.failAt(1, "the text is empty. Check that the file was written.");
  if (first.text.startsWith("ITEM:")) return readLammpsDump;

  // A data file opens with any title, even a number, and an XYZ comment may say "12 atoms".
  const hasBounds = /\sxlo[ \t]+xhi\b/.test(text);
  const hasAtomsSection = /^[ \t]*Atoms[ \t]*(#|$)/m.test(text);
  if (hasBounds && hasAtomsSection) return readLammpsData;
  if (first.words.length === 1 && isInteger(first.text)) return readXyz;
  if (hasBounds || hasAtomsSection || /^[ \t]*\d+[ \t]+atom/m.test(text)) return readLammpsData;
  return first.fail(
    `${quote(first.text)} starts no format that we read. XYZ starts with the number of atoms alone, ` +
      'a LAMMPS dump with "ITEM:", and a LAMMPS data file with a title and "… atoms". ' +
      "Pass the whole text of such a file, not its name.",
  );
}

function refuseBinary(lines: Lines, text: string): void {
  const zero = text.indexOf("\0");
  if (zero < 0) return;
  lines.failAt(
    text.slice(0, zero).split("\n").length,
    "there is a zero byte, so the file is compressed, binary, UTF-16 or damaged. Unpack it, or save it as UTF-8.",
  );
}
