import fc from "fast-check";
import { createParticles, squareLattice } from "statphys/core";
import { readFrames, writeXyz } from "statphys/io";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { expect, test } from "vitest";
import { DUMP, PLAIN, refusal } from "../../helpers/particle-files.js";

const real = fc.double({ min: -1e100, max: 1e100, noNaN: true });
const positive = fc.double({ min: 1e-100, max: 1e100, noNaN: true });
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const name = fc.oneof(
  fc.constantFrom("Ar", "ar", "X", "1", "a b", "a\nb", '"', "%20", "\0", "\nAtoms\n0 1 xlo xhi"),
  fc.string({ unit: "binary", minLength: 1 }),
);
const quaternion = list(fc.integer({ min: 1, max: 99 }), 4).map((q) =>
  q.map((component) => component / Math.hypot(...q)),
);

const frame = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 4 }), fc.boolean())
  .chain(([dimension, count, turns]) => {
    const rotation = {
      1: {},
      2: { spins: list(real, count), orientations: list(real, count) },
      3: {
        spins: list(real, 3 * count),
        orientations: list(quaternion, count).map((all) => all.flat()),
      },
    };
    const state = fc.record({
      box: list(positive, dimension),
      walls: list(fc.boolean(), dimension),
      positions: list(real, dimension * count),
      velocities: list(real, dimension * count),
      mass: list(positive, count),
      radius: list(positive, count),
      ...(turns && rotation[dimension]),
    });
    const extras = fc.record(
      { species: list(name, count), time: real, step: fc.nat(), origin: list(real, dimension) },
      { requiredKeys: [] },
    );
    return fc.tuple(state, extras);
  })
  .map(([state, extras]) => ({ ...createParticles(state), ...extras }));

test("any frames come back bit for bit, whatever their species are called", () => {
  fc.assert(
    fc.property(fc.array(frame, { minLength: 1, maxLength: 3 }), (frames) => {
      expect(readFrames(writeXyz(frames))).toStrictEqual(frames);
    }),
    { numRuns: 300 },
  );
});

const disks = squareLattice({ cells: 6, density: 0.7, temperature: 1 });

test("a run from a file is the run from the state that was written", () => {
  const [direct, restored] = [disks, readFrames(writeXyz(disks))[0]].map((start) =>
    new MolecularDynamics(start, { potential: lennardJones() }).run({
      steps: 20,
      every: 10,
      record: ["frames"],
    }),
  );
  expect(restored).toEqual(direct);
  const read = readFrames(writeXyz(direct.frames, { times: direct.time, species: "Ar" }));
  expect(read.map(({ time }) => time)).toEqual(direct.time);
  expect(read[0].species).toEqual(new Array(36).fill("Ar"));
});

test("a frame from LAMMPS keeps its types, step and origin", () => {
  expect(readFrames(writeXyz(readFrames(DUMP)))).toStrictEqual(readFrames(DUMP));
});

test.each([
  ["a box that was made up", PLAIN],
  ["atoms without ids", DUMP.replace("id type", "mol type")],
  ["an empty frame", DUMP.replace("\n2\n", "\n0\n").replace(/(?<=vz\n)[^]*/, "") + DUMP],
])("a file keeps %s", (_, text) => {
  expect(readFrames(writeXyz(readFrames(text)))).toStrictEqual(readFrames(text));
});

test("a newer format is refused, and so is a dimension other than the file's", () => {
  const text = writeXyz(disks);
  expect(refusal(text.replace("statphys=1", "statphys=2"))).toMatch(/line 2: .*version 2.*Update/);
  expect(refusal(text, { dimension: 3 })).toMatch(/line 2: the file has dimension 2/);
});

test.each([
  [[], {}, /at least one frame/],
  [{ frames: [disks] }, {}, /must be particles/],
  [{ ...disks, positions: disks.positions.with(3, NaN) }, {}, /positions\[3\] must be a finite/],
  [{ ...disks, time: "1\n2" }, {}, /time must be a finite number/],
  [[disks, disks], { times: [0] }, /times has 1 numbers, but needs 2/],
  [disks, { species: ["Ar"] }, /species must be one name, or a list of 36/],
  [disks, { species: "" }, /species\[0\] must be some text/],
  [disks, { species: "\ud800" }, /species\[0\] must be valid Unicode/],
  [new Array(1e6).fill(disks), {}, /over 500 MB.* a few frames at a time/],
  [disks, { time: [0] }, /Did you mean "times"/],
])("writeXyz refuses bad arguments %#", (frames, options, message) => {
  expect(() => writeXyz(frames, options)).toThrow(message);
});
