import { gzipSync } from "node:zlib";
import { minimumImage } from "statphys/core";
import { readFrames } from "statphys/io";
import { expect, test } from "vitest";
import { warningsOf } from "../../helpers/warnings.js";
import { EXTENDED, lines, PLAIN, refusal } from "../../helpers/particle-files.js";

const oneAtom = (comment, atom = "H 1 2 3") => lines("1", comment, atom);
const withColumns = (columns, ...atoms) =>
  lines(atoms.length, `Properties=species:S:1:pos:R:3${columns}`, ...atoms);

test("plain XYZ gives names and positions, at rest and with mass 1", () => {
  expect(readFrames(PLAIN)).toStrictEqual([
    {
      dimension: 3,
      count: 2,
      box: [26, 26, 26],
      madeUpBox: [26, 26, 26],
      walls: [false, false, false],
      positions: Float64Array.of(0.5, 1.5, 2.5, 3.5, -1, 0),
      velocities: new Float64Array(6),
      masses: Float64Array.of(1, 1),
      radii: Float64Array.of(0.5, 0.5),
      species: ["H", "He"],
    },
  ]);
});

test("extended XYZ gives the cell, the walls, the time, and velocities through atomic weights", () => {
  expect(readFrames(EXTENDED)[0]).toMatchObject({
    box: [4, 5, 6],
    walls: [false, false, true],
    time: 0.5,
    masses: Float64Array.of(1.008, 4.002602),
    velocities: Float64Array.of(1, 0, -2, 0, 1, 2),
  });
});

test("a masses column comes before the elements, and a mixture of A and B holds no boron", () => {
  const [weighed] = readFrames(withColumns(":momenta:R:3:masses:R:1", "Ar 0 0 0 2 4 6 2"));
  expect([...weighed.velocities, ...weighed.masses]).toEqual([1, 2, 3, 2]);
  expect([...readFrames(withColumns("", "A 0 0 0", "B 1 1 1"))[0].masses]).toEqual([1, 1]);
});

test("atomic numbers stand in for species", () => {
  const [frame] = readFrames(oneAtom("Properties=pos:R:3:Z:I:1", "1 2 3 18"));
  expect([frame.species, frame.masses[0]]).toEqual([["Ar"], 39.948]);
});

test.each([
  'Lattice="4 0 0 0 5 0 0 0 6"',
  "lattice = [[4, 0, 0], [0, 5, 0], [0, 0, 6]] pbc=[T, T, T]",
  "Lattice={4 5 6} pbc=True",
  "Lattice='4 0 0 3e-16 5 0 0 0 6'",
  String.raw`"a key"=1 Lattice="4 5 6" bare note="a \" and Lattice=\"1 1 1\""`,
  "cell: 4 5 6",
  "cell: 4 5 6 90 90 90",
])("the cell is found in %s", (comment) => {
  expect(readFrames(oneAtom(comment))[0]).toMatchObject({
    box: [4, 5, 6],
    walls: [false, false, false],
  });
});

test.each(['a 5" sample', "fcc, lattice = 5.26, time = noon", "12 atoms", "Atoms", "7", "1 2 3 4"])(
  "the comment may be %s",
  (comment) => expect(readFrames(oneAtom(comment))).toEqual(readFrames(oneAtom(""))),
);

test("numbers may be spelt as Fortran does, and a typed file needs no last line break", () => {
  expect([...readFrames("1\n\nH +.5d1 2.D-1 1.5-102")[0].positions]).toEqual([5, 0.2, 1.5e-102]);
  expect(readFrames(EXTENDED.trim())).toEqual(readFrames(EXTENDED));
});

test("without a cell, all frames share a box in which no image is nearer than its atom", () => {
  const [first, second] = readFrames(PLAIN + lines("2", "", "H -300 0 0", "H 400 0 0"));
  expect(first.box).toEqual(second.box);
  expect(minimumImage(700, second.box[0])).toBe(700);
  const slab = oneAtom('Lattice="4 0 0 0 5 0 0 0 0" pbc="T T F"');
  expect(readFrames(slab)[0]).toMatchObject({
    box: [4, 5, 20],
    madeUpBox: [0, 0, 20],
    walls: [false, false, false],
  });
});

test("options replace the box and the walls, and drop an unused axis", () => {
  expect(readFrames(EXTENDED, { box: [7, 8, 9], walls: false })[0]).toMatchObject({
    box: [7, 8, 9],
    walls: [false, false, false],
  });
  expect(readFrames(oneAtom(""), { box: [7, 8], walls: [true, false] })[0]).toMatchObject({
    dimension: 2,
    walls: [true, false],
    positions: Float64Array.of(1, 2),
  });
});

test.each([
  ["", /line 1: the text is empty/],
  ["argon.xyz", /line 1: "argon.xyz" starts no format .* not its name/],
  [Buffer.from(PLAIN, "utf16le").toString(), /line 1: .*UTF-16.* save it as UTF-8/],
  [lines("0", ""), /line 1: a frame needs at least one atom/],
  ["2\n", /line 1: the file is cut off: it ends before the comment/],
  [PLAIN.replace("2", "3"), /line 4: the file is cut off: .* 2 of the 3 atoms that line 1/],
  [PLAIN.replace("2", "3") + PLAIN, /line 5: found "2" after only 2 of the 3 atoms/],
  [PLAIN.replace("2", "1"), /line 4: found "He .* after the 1 atoms that line 1 promises/],
  [EXTENDED.slice(0, -4), /line 4: the file is cut off: .* last number may lack digits/],
  [oneAtom("", "H 1 2"), /line 3: expected 4 values/],
  [oneAtom("", "H 1 2 0x10"), /line 3: a coordinate must be a finite number, but is "0x10"/],
  [oneAtom("", "H 1 2 1e999"), /line 3: a coordinate must be a finite number/],
  [oneAtom("c", "H -nan -nan -nan"), /line 3: .*blew up/],
  [oneAtom("c", "H 1,5 2,5 3,5"), /line 3: .*Use a decimal point/],
  [oneAtom('Lattice="4 0 0 1 5 0 0 0 6"'), /line 2: the box is triclinic/],
  [oneAtom("cell: 4 5 6 90 90 120"), /line 2: the box is triclinic/],
  [oneAtom("cell: 4 5"), /line 2: the cell has 2 numbers/],
  [oneAtom('Lattice="-4 0 0 0 5 0 0 0 6"'), /line 2: the box is -4 long along x/],
  [oneAtom('note="open Lattice="4 5 6"'), /line 2: a quotation mark is never closed/],
  [oneAtom('Lattice="4 5 6" pbc="T T"'), /line 2: pbc is .* for each axis/],
  [oneAtom("Properties=species:S:1:pos:R"), /line 2: Properties has "pos:R"/],
  [oneAtom("Properties=species:S:1:where:R:3"), /line 2: Properties has no positions/],
  [withColumns(":velo:R:2", "H 1 2 3 4 5"), /line 2: .* velo the size 2, but it needs 3/],
  [withColumns(":q:R:999999999", "H 1 2 3 4"), /line 3: expected 1000000003 values/],
  [withColumns(":masses:R:1", "H 1 2 3 0"), /line 3: a mass must be positive/],
  [withColumns(":momenta:R:3", "Big 1 2 3 4 5 6"), /line 3: momenta need masses/],
])("malformed file %# is refused with its line and cause", (text, message) =>
  expect(refusal(text)).toMatch(message),
);

test.each([
  [{ dimension: 2 }, /line 4: this atom differs in z from that on line 3/],
  [{ dimension: 4 }, /dimension must be 1, 2 or 3/],
  [{ dimension: 3, box: [1, 1] }, /box must be a list of 3/],
  [{ box: [1, 0, 1] }, /box\[1\] must be a positive number/],
  [{ walls: "yes" }, /walls must be true or false/],
  [{ atomstyle: "full" }, /Did you mean "atomStyle"/],
])("the options %j are refused", (options, message) => {
  expect(refusal(PLAIN, options)).toMatch(message);
});

test("bytes may be Windows-1252, but not compressed", () => {
  const text = oneAtom("in Å", "Ä 1 2 3");
  expect(readFrames(Buffer.from(text, "latin1"))).toEqual(readFrames(text));
  expect(refusal(gzipSync(text))).toMatch(/compressed.* Unpack it/);
  expect(refusal([1, 2])).toMatch(/the text or the bytes of a file/);
});

test.each(["", "a comment"])("a frame may be empty, with the comment %j", (comment) => {
  const empty = lines("0", comment);
  expect(readFrames(empty + empty + PLAIN + empty).map(({ count }) => count)).toEqual([0, 0, 2, 0]);
});

test("an atom style is of no use here, and says so", () => {
  expect(warningsOf((options) => readFrames(PLAIN, { ...options, atomStyle: "full" }))).toMatch(
    "atomStyle has no effect",
  );
});
