import fc from "fast-check";
import { createParticles } from "statphys/core";
import { readFrames, writeXyz } from "statphys/io";
import { describe, expect, test } from "vitest";
import { DATA, DUMP, EXTENDED, PLAIN, refusal, RESPELLINGS } from "../../helpers/particle-files.js";

const spheres = createParticles({
  box: [4, 5, 6],
  positions: [0.5, 1, 1.5, 2, 2.5, 3],
  spins: [1, 2, 3, 4, 5, 6.25],
  temperature: 1,
});
const OURS = writeXyz([spheres, spheres], { species: ["big one", "Ar"] });
const FILES = { PLAIN, EXTENDED: EXTENDED + EXTENDED, OURS, DUMP: DUMP + DUMP, DATA };
const ENCODINGS = {
  "a Buffer": (text) => Buffer.from(text),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "a part of a Uint8Array": (text) => new TextEncoder().encode(`junk${text}`).subarray(4),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16 without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
};
const NAMES_A_LINE = /^readFrames: line [1-9]\d*: /;

describe.each(Object.entries(FILES))("%s", (_, text) => {
  test.each(Object.entries(RESPELLINGS))("reads the same with %s", (_, respell) => {
    expect(respell(text)).not.toBe(text);
    expect(readFrames(respell(text))).toEqual(readFrames(text));
  });

  test.each(Object.entries(ENCODINGS))("reads the same from %s", (_, encode) => {
    expect(readFrames(encode(text))).toEqual(readFrames(text));
  });

  test("after any slip, it is refused with a line or is a valid state", () => {
    const debris = fc.constantFrom(...'\n -.0"=:#eA', "", "9e9", "1e308", "nan", "\nAtoms\n");
    const slip = fc.tuple(fc.nat(text.length), fc.nat(6), debris);
    fc.assert(
      fc.property(fc.array(slip, { minLength: 1, maxLength: 2 }), (slips) => {
        const damaged = slips.reduce(
          (sofar, [at, lost, added]) => sofar.slice(0, at) + added + sofar.slice(at + lost),
          text,
        );
        const message = refusal(damaged);
        if (message !== "not refused") return void expect(message).toMatch(NAMES_A_LINE);
        const filled = readFrames(damaged, { onWarning: () => {} }).filter(
          ({ count }) => count > 0,
        );
        for (const { box, walls, positions, velocities, masses, radii } of filled) {
          const state = { box, walls, positions, velocities, mass: masses, radius: radii };
          expect(() => createParticles(state)).not.toThrow();
        }
      }),
      { numRuns: 500 },
    );
  });
});

/** The starts of a text that are not refused. Every other must be refused with a line. */
function survivingCuts(text) {
  const cuts = Array.from(text, (_, length) => text.slice(0, length));
  const messages = cuts.map((cut) => refusal(cut));
  expect(messages.filter((each) => each !== "not refused" && !NAMES_A_LINE.test(each))).toEqual([]);
  return cuts.filter((_, n) => messages[n] === "not refused");
}

test.each(["EXTENDED", "OURS", "DUMP"])("%s, cut anywhere, gives whole frames or none", (name) => {
  const whole = readFrames(FILES[name]);
  for (const cut of survivingCuts(FILES[name])) {
    const frames = readFrames(cut);
    expect(frames).toEqual(whole.slice(0, frames.length));
  }
});

test("a data file survives a cut only between its Atoms and its optional Velocities", () => {
  const survivors = new Set(survivingCuts(DATA).map((cut) => cut.trim()));
  expect([...survivors]).toEqual([DATA.split("Velocities")[0].trim()]);
});

describe.each([
  ["XYZ", 1, (count) => PLAIN.replace("2", count)],
  ["a dump", 4, (count) => DUMP.replace("\n2\n", `\n${count}\n`)],
  ["a data file", 3, (count) => DATA.replace("2 atoms", `${count} atoms`)],
])("the count of atoms in %s", (_, line, claiming) => {
  test("is held to the limit", () => {
    const overLimit = new RegExp(
      `line ${line}: the header claims .* the limit is 1000000.*maxAtoms`,
    );
    expect(refusal(claiming("1000001"))).toMatch(overLimit);
    expect(refusal(claiming("9".repeat(400)))).toMatch(overLimit);
    expect(refusal(claiming("2"), { maxAtoms: 1 })).toMatch(/the limit is 1\./);
    expect(refusal(claiming("2"), { maxAtoms: 2 })).toBe("not refused");
  });

  test("reserves no memory: a list of this length would be a RangeError", () => {
    expect(refusal(claiming(String(1e15)), { maxAtoms: 1e15 })).toMatch(/2 of the 10{15} atoms/);
  });
});
