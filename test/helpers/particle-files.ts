import { readFrames } from "statphys/io";
import { expect } from "vitest";

export const lines = (...rows) => rows.join("\n") + "\n";

/** The message with which a text is refused. */
export function refusal(text, options?) {
  try {
    readFrames(text, { onWarning: () => {}, ...options });
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
  return "not refused";
}

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(actual, (value, n) => Math.abs(value - expected[n]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

const fortran = (letter) => (text) =>
  text.replace(/(?<=^|[\s"])(-?\d+\.\d+)(?:e([+-]\d+))?(?=[\s"])/g, (_, digits, exponent) =>
    [digits, letter, exponent ?? "+00"].join(""),
  );

/** Ways to save a file again without changing what it says. */
export const RESPELLINGS = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replace(/ +/g, "\t"),
  "blank lines around": (text) => `\n \n${text}\n\t\n`,
  "blank lines between": (text) => text.replaceAll("\n", "\n\n"),
  indentation: (text) => text.replace(/^(?=.)/gm, "  "),
  "Fortran's D": fortran("D"),
  "Fortran's d": fortran("d"),
};

export const PLAIN = lines("2", "", "H 0.5 1.5 2.5", "He 3.5 -1.0 0.0");

export const EXTENDED = lines(
  "2",
  'Lattice="4.0 0 0 0 5.0 0 0 0 6.0" Properties=species:S:1:pos:R:3:momenta:R:3 pbc="T T F" time=0.5',
  "H 0.50000000 1.50000000 2.50000000 1.00800000 0.00000000 -2.01600000",
  "He 3.50000000 -1.00000000 0.25000000 0.00000000 4.00260200 8.00520400",
);

export const DUMP = lines(
  "ITEM: TIMESTEP",
  "100",
  "ITEM: NUMBER OF ATOMS",
  "2",
  "ITEM: BOX BOUNDS pp pp fm",
  "-1.0000000000000000e+00 3.0000000000000000e+00",
  "0.0 5.0",
  "2.0 8.0",
  "ITEM: ATOMS id type x y z vx vy vz",
  "10 2 2.5 1.0 3.0 0.1 0.2 0.35",
  "9 1 -0.5 4.0 7.0 0.4 0.5 0.65",
);

export const DATA = lines(
  "LAMMPS data file via write_data",
  "",
  "2 atoms",
  "2 atom types",
  "-1.0 3.0 xlo xhi",
  "0.0 5.0 ylo yhi",
  "2.0 8.0 zlo zhi",
  "",
  "Masses",
  "",
  "1 2.5",
  "2 4.0 # heavy",
  "",
  "Atoms # atomic",
  "",
  "10 2 2.5 1.0 3.0 1 0 0",
  "9 1 -0.5 4.0 7.0 0 -2 0",
  "",
  "Velocities",
  "",
  "10 0.1 0.2 0.35",
  "9 0.4 0.5 0.65",
);
