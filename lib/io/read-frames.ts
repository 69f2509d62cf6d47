import { HEAP_BYTES_OF_FRAME, MOST_CHARACTERS, MOST_HEAP_BYTES } from "../core/memory.js";
import { decodeText } from "../core/text.js";
import { Validator, type Limit } from "../core/validate.js";
import { buildFrame } from "./build-frame.js";
import type { Frame } from "../core/frame.js";
import { Lines, quote } from "./text/lines.js";
import { isInteger } from "./text/numbers.js";
import { readLammpsData } from "./lammps/read-data.js";
import { readLammpsDump } from "./lammps/read-dump.js";
import { readSettings, type ReadOptions, type ReadSettings } from "./read-options.js";
import { readXyz } from "./xyz/read.js";
import { fillMissingSides } from "./roomy-box.js";
import type { Snapshot } from "./snapshot.js";

type Reader = (lines: Lines, settings: ReadSettings) => Iterable<Snapshot>;

const FRAMES: Limit = {
  most: MOST_HEAP_BYTES / HEAP_BYTES_OF_FRAME,
  bytesEach: HEAP_BYTES_OF_FRAME,
};
const SPLIT = "Split the file between two frames.";

/**
 * The frames of an XYZ, extended XYZ, LAMMPS dump or LAMMPS data file, from its text or its bytes.
 * Bytes may be UTF-8, UTF-16 or Windows-1252.
 *
 * Numbers keep the file's units. What the file leaves out has the defaults of `createParticles`:
 * at rest, mass 1, radius ½; but extended XYZ takes its masses from the elements. Without a cell,
 * the box is periodic and so large that no atom is near an image; whatever depends on its size then
 * asks for the true one. A triclinic box is refused, and so is a file that is malformed or cut off.
 */
export function readFrames(
  file: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Frame[] {
  const check = new Validator("readFrames");
  const text = textOf(check, file);
  const settings = readSettings(check, options);
  const read = detectFormat(new Lines(check, text), text);
  if (settings.atomStyle && read !== readLammpsData) {
    settings.warn("atomStyle has no effect, because this is no LAMMPS data file. Leave it out.");
  }
  const lines = new Lines(check, text, read === readLammpsData);
  const frames: Frame[] = [];
  for (const snapshot of read(lines, settings)) {
    check.size(frames.push(buildFrame(lines, snapshot, settings)), "frames", FRAMES, SPLIT);
  }
  if (frames.every(({ count }) => count === 0)) {
    lines.failAt(1, "a frame needs at least one atom, but none has any. Check what was written.");
  }
  return fillMissingSides(frames);
}

function textOf(check: Validator, file: string | Uint8Array | ArrayBuffer): string {
  if (typeof file === "string") return file;
  // instanceof would not know the bytes of another realm, such as a notebook's.
  const type = Object.prototype.toString.call(file).slice("[object ".length, -1);
  const wanted = "the text or the bytes of a file, as from readFileSync(name)";
  check.expect(["Uint8Array", "ArrayBuffer"].includes(type), "the first argument", file, wanted);
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  check.size(bytes.length, "bytes of text", { most: MOST_CHARACTERS, bytesEach: 1 }, SPLIT);
  return decodeText(bytes);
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
      "Pass the content of such a file, not its name.",
  );
}

function refuseBinary(lines: Lines, text: string): void {
  const zero = text.indexOf("\0");
  if (zero < 0) return;
  lines.failAt(
    text.slice(0, zero).split("\n").length,
    "there is a zero byte, so the file is compressed, binary, damaged, or UTF-16 that was read as UTF-8. " +
      "Unpack it; or pass its bytes, or save it as UTF-8.",
  );
}
