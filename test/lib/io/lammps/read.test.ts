import { readFrames } from "statphys/io";
import { expect, test } from "vitest";
import { DATA, DUMP, lines, refusal } from "../../../helpers/particle-files.js";
import { withWarnings } from "../../../helpers/warnings.js";

const dumpOf = (columns, ...atoms) =>
  DUMP.slice(0, DUMP.indexOf("ITEM: ATOMS")).replace("\n2\n", `\n${atoms.length}\n`) +
  lines(`ITEM: ATOMS ${columns}`, ...atoms);
const dataOf = (heading, atom) =>
  lines("", "1 atoms", "2 atom types", "0 4 xlo xhi", "0 4 ylo yhi", "0 4 zlo zhi", heading, atom);
const withBox = (...box) => DUMP.replace(/ITEM: BOX[^I]*/, lines(...box));
const tiltedDump = (xz) =>
  withBox("ITEM: BOX BOUNDS xy xz yz pp pp fm", "-1 3 0", `0 5 ${xz}`, "2 8 0");
const dumpWithEdges = (bx) =>
  withBox("ITEM: BOX BOUNDS abc origin pp pp fm", "4 0 0 -1", `${bx} 5 0 0`, "0 0 6 2");
const tiltedData = (yz) => DATA.replace("zhi\n", `zhi\n0 0 ${yz} xy xz yz\n`);
const dataWithEdges = (bx) =>
  DATA.replace(/-1.0 3.0[^]*zhi/, `4 0 0 avec\n${bx} 5 0 bvec\n0 0 6 cvec\n-1 0 2 abc origin`);

test("a typed dump needs no last line break", () => {
  const typed = withBox("ITEM: BOX BOUNDS pp pp fm", "-1 3", "0 5", "2 8");
  expect(readFrames(typed.trim())).toEqual(readFrames(DUMP));
});

test("a dump is sorted by id and measured from the corner of its box", () => {
  expect(readFrames(lines("ITEM: UNITS", "lj", "ITEM: TIME", "0.5") + DUMP)).toStrictEqual([
    {
      dimension: 3,
      count: 2,
      box: [4, 5, 6],
      walls: [false, false, true],
      positions: Float64Array.of(0.5, 4, 5, 3.5, 1, 1),
      velocities: Float64Array.of(0.4, 0.5, 0.65, 0.1, 0.2, 0.35),
      masses: Float64Array.of(1, 1),
      radii: Float64Array.of(0.5, 0.5),
      species: ["1", "2"],
      time: 0.5,
      step: 100,
      origin: [-1, 0, 2],
      ids: [9, 10],
      folded: true,
    },
  ]);
});

test.each([
  ["x y z ix iy iz", "0 2.5 5 1 -1 0"],
  ["xs ys zs ix iy iz", "0.25 0.5 0.5 1 -1 0"],
  ["xu yu zu ix iy iz", "4 -2.5 5 1 -1 0"],
  ["xsu ysu zsu", "1.25 -0.5 0.5"],
  ["x y z zu yu xu", "0 2.5 5 5 -2.5 4"],
])("the columns %s give the unwrapped position", (columns, atom) => {
  expect([...readFrames(dumpOf(columns, atom))[0].positions]).toEqual([5, -2.5, 3]);
});

test("a data file gives masses by type, velocities by id, and unwrapped positions", () => {
  expect(readFrames(DATA)[0]).toMatchObject({
    box: [4, 5, 6],
    origin: [-1, 0, 2],
    species: ["1", "2"],
    masses: Float64Array.of(2.5, 4),
    positions: Float64Array.of(0.5, -6, 5, 7.5, 1, 1),
    velocities: Float64Array.of(0.4, 0.5, 0.65, 0.1, 0.2, 0.35),
  });
});

test("type labels name the species, and may stand for their types", () => {
  const text = DATA.replace("Masses", lines("Atom Type Labels", "1 Ne", "2 Ar", "Masses"))
    .replace("1 2.5", "Ne 2.5")
    .replace("10 2 2.5", "10 Ar 2.5");
  expect(readFrames(text)).toEqual([{ ...readFrames(DATA)[0], species: ["Ne", "Ar"] }]);
});

test.each(["", "7", "500 atoms", "# a comment"])("a data file may have the title %j", (title) => {
  expect(readFrames(DATA.replace(/.*/, title))).toEqual(readFrames(DATA));
});

test.each([
  ["Atoms", "1 2 1 2 3"],
  ["Atoms", "1 2 1 2 3 0 0 0"],
  ["Atoms # charge", "1 2 1 1 2 3"],
  ["Atoms # molecular", "1 1 2 1 2 3"],
  ["Atoms # full", "1 1 2 -0.5 1 2 3 0 0 0"],
  ["Atoms", "1 1 2 1 2 3", { atomStyle: "bond" }],
])("%s may be followed by %s", (heading, atom, options?) => {
  const [{ species, positions }] = readFrames(dataOf(heading, atom), options);
  expect([...species, ...positions]).toEqual(["2", 1, 2, 3]);
});

const [BONDS, MASSES] = ["1 bond types\nAtoms", "Masses\n1 3\n2 4\nAtoms"];

test.each([
  ["bonds", BONDS, "1 1 2 1 2 3", "molecular"],
  ["bonds, with image flags", BONDS, "1 1 2 1 2 3 0 0 1", "molecular"],
  ["bonds", BONDS, "1 1 2 1 1 2 3", "full"],
  ["masses", MASSES, "1 1 2 1 1 2 3", "full"],
  ["a charge that is no type", "Atoms", "1 2 0.0 1 2 3", "charge"],
  ["a molecule that is no type", "Atoms", "1 7 2 1 2 3", "molecular"],
  ["a charge that is no density", "Atoms", "1 1 2 0 1 2 3", "full"],
  ["a diameter that is no type", "Atoms", "1 1 0.5 2 1 2 3", "sphere"],
  ["a dipole that is no image flag", "Atoms", "1 1 1 1 2 3 0 0 0.5", "dipole"],
  ["a velocity with a spin", "Atoms", "1 1 2 1 1 2 3\nVelocities\n1 0 0 0 0 0 1", "sphere"],
  ["a velocity without", "Atoms", "1 1 2 1 1 2 3\nVelocities\n1 0 0 1", "full"],
  ["columns that read alike", "Atoms # id, type and so on", "1 1 1 1 2 3", "charge"],
])("the style follows from %s", (_, heading, rows, atomStyle) => {
  const text = dataOf(heading, rows);
  expect(readFrames(text)).toEqual(readFrames(text, { atomStyle }));
});

test("the style may show only in the last atom", () => {
  const text = dataOf("Atoms", "1 1 2 1 2 3\n2 1 -1 1 2 2").replace("1 atoms", "2 atoms");
  expect(readFrames(text)[0].species).toEqual(["1", "1"]);
});

test("a side that is not stated runs from −½ to ½, and a mass may be followed by a name", () => {
  const text = dataOf(MASSES.replace("1 3", "1 3 He"), "1 1 1 2 0").replace(/.*zhi\n/, "");
  expect(readFrames(text)).toMatchObject([{ box: [4, 4, 1], masses: Float64Array.of(3) }]);
});

test("the section of a fix is passed over with a warning", () => {
  const text = DATA.replace("Velocities", "CS-Info\n9 1\n10 1\nVelocities");
  const { result, warnings } = withWarnings((options) => readFrames(text, options));
  expect(result).toEqual(readFrames(DATA));
  expect(warnings).toMatch(/line 19: we do not read the section "CS-Info"/);
});

test("a triclinic header is fine if nothing is tilted", () => {
  for (const text of [tiltedDump(0), dumpWithEdges(0)])
    expect(readFrames(text)).toEqual(readFrames(DUMP));
  for (const text of [tiltedData(0), dataWithEdges(0)])
    expect(readFrames(text)).toEqual(readFrames(DATA));
});

test("two dimensions are read on request, if nothing is lost", () => {
  const flat = dumpOf("x y vx vy omegaz diameter", "0 1 2 3 4 5");
  expect(refusal(flat)).toMatch(/line 9: there is no column z.*\{ dimension: 2 \}/);
  expect(readFrames(flat, { dimension: 2 })[0]).toMatchObject({
    box: [4, 5],
    origin: [-1, 0],
    positions: Float64Array.of(1, 1),
    spins: Float64Array.of(4),
    radii: Float64Array.of(2.5),
  });
  const inPlane = (columns, atom) => refusal(dumpOf(columns, atom), { dimension: 2 });
  expect(inPlane("x y vx vy vz", "0 0 0 0 1")).toMatch(/line 10: this atom moves along z/);
  expect(inPlane("x y omegax omegaz", "0 0 1 1")).toMatch(/line 10: this atom turns about x/);
});

test.each([
  [tiltedDump(0.5), /line 7: the box is triclinic/],
  [dumpWithEdges(0.5), /line 7: the box is triclinic/],
  [DUMP.replace("0.0 5.0", "5.0 0.0"), /line 7: the box runs from 5 to 0 along y/],
  [DUMP.replace("pp pp fm", "pp pp"), /line 5: the boundaries are "pp pp"/],
  [DUMP.replace("10 2", "9 2"), /line 11: the id 9 is on line 10 too/],
  [DUMP.replace("\n2\n", "\n3\n") + DUMP, /line 12: found "ITEM: TIMESTEP" after only 2 of the 3/],
  [DUMP.replace("\n2\n", "\n1\n"), /line 11: expected "ITEM:"/],
  [DUMP.replace("OF ATOMS", "OF ENTRIES"), /line 3: .* dump style atom or custom/],
  [DUMP.slice(0, -2), /line 11: the file is cut off/],
  [dumpOf("x y z vx", "1 2 3 4"), /line 9: the column vy is missing/],
  [dumpOf("xs ys zs", "1e308 0 0"), /line 10: this atom's numbers are out of range/],
  [tiltedData(0.5), /line 8: the box is triclinic/],
  [dataWithEdges(0.5), /line 6: the box is triclinic/],
  [dataOf("Atoms", "1 1 2 1 2 3"), /line 7: .* could be charge or bond .* atomStyle/],
  [dataOf("Atoms", "1 1 1 1 1 2 3"), /line 7: .* could be full or sphere/],
  [dataOf("1 ellipsoids\nAtoms", "1 1 1 2.5 1 2 3"), /line 7: no atom style .* has ellipsoids/],
  [dataOf("Atoms", "1 1 1 1 2 3 0 0 1"), /line 7: .* could be charge .* or dipole/],
  [dataOf("Atoms", "1 1 1 0 0.5 1.5 2.5 3.5"), /line 8: no atom style that we read/],
  [dataOf("Atoms # ellipsoid", "1 1 1 1 1 2 3"), /line 7: .* atom style "ellipsoid"/],
  [dataOf("Atoms", "1 3 1 2 3"), /line 8: the type "3" is not one of the 2 that line 3/],
  [DATA.replace("2 atoms", "2 atom"), /line 3: "2 atom" is no header line/],
  [DATA.replace(/.*zhi\n/, ""), /line 8: the header ends without "… zlo zhi"/],
  [DATA.replace("2 atoms", "3 atoms"), /line 19: found "Velocities" after only 2 of the 3 atoms/],
  [DATA.replace("2 atoms", "1 atoms"), /line 17: expected the name of a section/],
  [DATA.replace("\n\n", "\n1 bonds\n"), /line 22: .*cut off.* Bonds section that line 2 promises/],
  [DATA.replace("Velocities", "Velocites"), /line 19: .*Did you mean "Velocities"/],
  [DATA.replace("9 0.4", "10 0.4"), /line 22: no atom has the id 10, or it has a velocity/],
  [DATA.replace("2 4.0", "1 4.0"), /line 12: type 1 has a mass already/],
  [DATA.replace(" 0 -2 0", ""), /line 17: expected 8 values/],
])("malformed file %# is refused with its line and cause", (text, message) => {
  expect(refusal(text)).toMatch(message);
});
