// Frames that no simulation of ours made. test/interop/lammps-files compares such with LAMMPS.
import fc from "fast-check";
import { copyParticles, createParticles, packingFraction, Random, wrap } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { readFrames } from "statphys/io";
import { berendsenBarostat, lennardJones, MolecularDynamics } from "statphys/md";
import { meanSquaredDisplacement, radialDistribution, velocityAutocorrelation } from "statphys/md";
import { afterEach, expect, test, vi } from "vitest";
import { expectClose, lines } from "../../helpers/particle-files.js";
import { SEED } from "../../helpers/seed.js";
import { warningsOf, withWarnings } from "../../helpers/warnings.js";

afterEach(() => vi.restoreAllMocks());

const means = ({ values }) => values.map(({ mean }) => mean);
const SPEEDS = [1, -2, 3];
/** Three rods in free flight, whose mean squared displacement is 14t²/3. */
const flight = (t, order = [0, 1, 2]) => ({
  ...createParticles({ box: [100], positions: order.map((i) => 50 + SPEEDS[i] * t) }),
  ids: order.map((i) => i + 1),
  time: t,
});

test("any rising times, with the particles in any order, give v²t²", () => {
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), order), { minLength: 2 });
  fc.assert(
    fc.property(steps, (all) => {
      let t = 0;
      const frames = all.map(([step, shuffled]) => flight((t += step / 10), shuffled));
      const result = meanSquaredDisplacement(frames, { lags: frames.length - 1 });
      expectClose(
        result.time,
        frames.map(({ time }) => time - frames[0].time),
      );
      expectClose(
        means(result),
        result.time.map((delay) => (14 * delay ** 2) / 3),
        1e-9,
      );
    }),
  );
});

test("with uneven times, every pair of frames that is so far apart counts", () => {
  const time = [0, 1, 3, 4];
  const frames = time.map((t) => createParticles({ box: [100], positions: [t * t, t * t + 1] }));
  expectClose(means(meanSquaredDisplacement({ time, frames }, { lags: 3 })), [
    0,
    (1 + 49) / 2,
    (81 + 225) / 2,
    256,
  ]);
});

test("a step that was written twice counts once", () => {
  const frames = [0, 1, 1, 2].map((t) => ({ ...flight(t), step: t }));
  expect(meanSquaredDisplacement(frames, { lags: 2 }).time).toEqual([0, 1, 2]);
});

test("particles that come or go are left out with a warning, or without ids refused", () => {
  const frames = [flight(0), flight(1, [1, 0])];
  const { result, warnings } = withWarnings((options) => meanSquaredDisplacement(frames, options));
  expectClose(means(result), [0, 2.5]);
  expect(warnings).toMatch("only 2 of the 3 particles are in all frames");
  const nameless = frames.map((frame) => ({ ...frame, ids: undefined }));
  expect(() => meanSquaredDisplacement(nameless)).toThrow("no ids tell which");
});

const xyz = (...frames) =>
  frames.map((rows, t) => lines(rows.length, `time=${t}`, ...rows)).join("");
const CLUSTER = ["A 0 0 0", "B 1.1 0 0", "A 0 1.1 0", "A 0 0 1.1"];

test("species that change places, and velocities that are missing, draw warnings", () => {
  const frames = readFrames(xyz(CLUSTER, CLUSTER.toReversed()));
  expect(warningsOf((options) => velocityAutocorrelation(frames, options))).toMatch(
    /seem to change places.*\n.*all velocities are 0/,
  );
});

test("folded positions that move half a box between frames cannot be followed", () => {
  const random = new Random(SEED);
  const start = Float64Array.from({ length: 500 }, () => random.uniform());
  const warningsAfter = (step) => {
    const frames = [start, start.map((x) => wrap(x + step * random.normal(), 1))].map(
      (positions, time) => ({ ...createParticles({ box: [1], positions }), time, folded: true }),
    );
    return warningsOf((options) => meanSquaredDisplacement(frames, options));
  };
  expect(warningsAfter(0.05)).toBe("");
  expect(warningsAfter(0.4)).toMatch("cannot be followed");
});

test("a flat molecule that flutters without a cell does not seem to be folded", () => {
  const frames = readFrames(xyz(...[0.1, -0.1].map((z) => CLUSTER.with(3, `A 2 2 ${z}`))));
  expect(warningsOf((options) => meanSquaredDisplacement(frames, options))).toBe("");
});

test("g(r) of a plane that was read as a volume draws a warning", () => {
  const text = xyz(CLUSTER.with(3, "A 2 2 0"));
  const warningsIn = (box) =>
    warningsOf((options) => radialDistribution(readFrames(text, { box }), options));
  expect(warningsIn([5, 5, 5])).toMatch("{ dimension: 2 }");
  expect(warningsIn([5, 5])).toBe("");
});

test.each([
  ["no cell", xyz(CLUSTER), "x, y, z"],
  ["a slab", xyz(CLUSTER).replace("time=0", 'Lattice="9 0 0 0 9 0 0 0 0" pbc="T T F"'), "z"],
])("nothing rests in silence on the box that is made up for %s", (_, text, axes) => {
  const [frame] = readFrames(text);
  const doubt = `has no cell along ${axes}, so`;
  const potential = lennardJones();
  const md = (start, options?) => new MolecularDynamics(start, { potential, ...options });
  const { frames } = md(frame).run({ steps: 1, record: ["frames"] });
  for (const each of [frame, copyParticles(frame), structuredClone(frame), frames[0]]) {
    expect(() => radialDistribution([each])).toThrow(doubt);
  }

  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const doubts = () => warn.mock.calls.flat().filter((message) => message.includes("made up"));
  const barostat = () => berendsenBarostat({ pressure: 1, tau: 1e6 });
  for (const measure of [
    packingFraction,
    (start) => md(start).pressure,
    (start) => md(start).density,
    (start) => md(start).run({ steps: 3, record: ["volume"] }),
    (start) =>
      md(start, { potential: lennardJones({ truncation: "plain", tailCorrection: true }) }),
    (start) => md(start, { barostat: barostat() }).run({ steps: 1 }),
    (start) => new HardSpheres(start).run({ time: 1, record: ["pressure"] }),
  ]) {
    warn.mockClear();
    measure({ ...frame, box: [10, 10, 10] });
    md(frame).run({ steps: 3, record: ["totalEnergy"] });
    expect(doubts()).toEqual([]);
    measure(frame);
    expect(doubts(), String(measure)).toEqual([expect.stringContaining(doubt)]);
  }
});
