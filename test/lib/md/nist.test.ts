import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { readFrames } from "statphys/io";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { expect, test } from "vitest";
import { ROOT } from "../../helpers/course.js";

const FOLDER = path.join(ROOT, "..", "shared", "reference", "nist-lj");

// NIST Standard Reference Simulation Website, "Lennard-Jones Fluid Reference Calculations: Cuboid
// Cell": configuration, cutoff, truncation, pair energy, pair virial, tail correction to the energy.
const ROWS = [
  [1, 3, "plain", -4351.5, -568.67, -198.49],
  [1, 4, "plain", -4467.5, -1263.9, -83.769],
  [1, 3, "force-shift", -3870.9, 317.54, 0],
  [2, 3, "plain", -690.0, -568.46, -24.23],
  [2, 4, "plain", -704.6, -655.99, -10.226],
  [2, 3, "force-shift", -620.12, -445.33, 0],
  [3, 3, "plain", -1146.7, -1164.9, -49.622],
  [3, 4, "plain", -1175.4, -1337.1, -20.942],
  [3, 3, "force-shift", -1021.0, -935.78, 0],
  [4, 3, "plain", -16.79, -46.249, -0.54517],
  [4, 4, "plain", -17.06, -47.869, -0.23008],
  [4, 3, "force-shift", -15.001, -43.096, 0],
];

function configuration(number) {
  const text = readFileSync(path.join(FOLDER, `lj_sample_config_periodic${number}.xyz`), "utf8");
  return readFrames(text)[0];
}

test.for(ROWS)(
  "NIST configuration %i, cutoff %i, %s: all five digits",
  ([number, cutoff, truncation, ...published], { skip }) => {
    skip(!existsSync(FOLDER), "NIST's configurations are not in ../shared/reference/nist-lj");
    const [bare, corrected] = [false, truncation === "plain"].map(
      (tailCorrection) =>
        new MolecularDynamics(configuration(number), {
          potential: lennardJones({ cutoff, truncation, tailCorrection }),
        }),
    );
    const ours = [
      bare.potentialEnergy,
      bare.virial,
      corrected.potentialEnergy - bare.potentialEnergy,
    ];
    expect(ours.map((value) => Number(value.toPrecision(5)))).toEqual(published);
  },
);
