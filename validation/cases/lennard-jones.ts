import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fccLattice, type Series } from "statphys/core";
import { readFrames } from "statphys/io";
import { lennardJonesIsotherm, lennardJonesLiquid } from "statphys/literature";
import * as md from "statphys/md";
import { estimate, type Estimate } from "statphys/stats";
import { PACKAGE_ROOT } from "#kit/system/node/paths.js";
import type { Case, Row } from "../case.js";
import { scaled } from "../estimates.js";

const NIST_FOLDER = path.join(PACKAGE_ROOT, "../shared/reference/nist-lj");

// Configuration, cutoff, truncation, pair energy, pair virial, and the tail correction to the energy.
const NIST_ROWS: [number, number, md.Truncation, number, number, number][] = [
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

function nistRows(): Row[] | { skipped: string } {
  if (!existsSync(NIST_FOLDER))
    return { skipped: "the files are not in ../shared/reference/nist-lj" };
  return NIST_ROWS.flatMap(([number, cutoff, truncation, ...published]) => {
    const file = path.join(NIST_FOLDER, `lj_sample_config_periodic${number}.xyz`);
    const [atoms] = readFrames(readFileSync(file, "utf8"));
    const [bare, corrected] = [false, truncation === "plain"].map(
      (tailCorrection) =>
        new md.MolecularDynamics(atoms, {
          potential: md.lennardJones({ cutoff, truncation, tailCorrection }),
        }),
    );
    const ours = [
      bare.potentialEnergy,
      bare.virial,
      corrected.potentialEnergy - bare.potentialEnergy,
    ];
    return ["U", "W", "tail of U"].slice(0, truncation === "plain" ? 3 : 2).map((name, k) => ({
      quantity: `${name}: no. ${number}, ${truncation} at ${cutoff}`,
      ours: ours[k],
      reference: published[k],
      within: 10 ** (Math.floor(Math.log10(Math.abs(published[k]))) - 4) / 2, // half the fifth digit
    }));
  });
}

const N = 500;

interface State {
  density: number;
  temperature: number;
}

function liquid(
  { density, temperature }: State,
  options: md.MolecularDynamicsOptions,
  steps: number,
  seed: number,
): Series<"potentialEnergy" | "totalEnergy" | "pressure" | "density"> {
  const { potential } = options;
  const start = fccLattice({ cells: 5, density, temperature: 3, seed });
  const melt = new md.MolecularDynamics(start, {
    potential,
    thermostat: md.rescaling({ temperature: 3 }),
    dt: 0.002,
  });
  melt.run({ steps: 2000 });
  const cool = new md.MolecularDynamics(melt.particles, {
    potential,
    thermostat: md.rescaling({ temperature }),
  });
  cool.run({ steps: 500 });
  const thermostat = md.noseHoover({ temperature, tau: 0.1 });
  const run = new md.MolecularDynamics(cool.particles, { ...options, thermostat, dt: 0.004 });
  run.run({ steps: 2500 });
  return run.run({
    steps,
    every: 10,
    record: ["potentialEnergy", "totalEnergy", "pressure", "density"],
  });
}

// The centre of mass stands still. A large system has 1.5T/N more energy, and ρT/N more pressure.
const fullPressure = (
  { pressure }: Series<"pressure">,
  { density, temperature }: State,
): Estimate => estimate(pressure.map((P) => P + (density * temperature) / N));

const potential = md.lennardJones({ cutoff: lennardJonesLiquid.cutoff });

export default [
  {
    lecture: "01",
    title: "Four configurations with three cutoffs, to five digits",
    source:
      "NIST Standard Reference Simulation Website, Lennard-Jones Fluid Reference Calculations",
    run: nistRows,
  },
  {
    lecture: "02",
    title: "Linked cells in an fcc crystal of 32,000 atoms",
    source: "exact: the sum over its shells of 12, 6, 24 and 12 neighbours",
    run() {
      const crystal = fccLattice({ cells: 20, density: 0.9 });
      const nearest = (Math.SQRT2 / 0.9) ** (2 / 3);
      const reference = [12, 6, 24, 12].reduce(
        (sum, count, n) => sum + (count / 2) * potential.energy((n + 1) * nearest),
        0,
      );
      const ours = new md.MolecularDynamics(crystal, { potential }).potentialEnergy / crystal.count;
      return [{ quantity: "U/N", ours, reference, within: 1e-9 }];
    },
  },
  {
    lecture: "07",
    title: "500 atoms under Nosé–Hoover at ρ = 0.75 and T = 1, cut and shifted at 2.5",
    source: lennardJonesLiquid.source.replace(/\.$/, ""),
    run(seed) {
      const { temperature, energy, pressure, heatCapacity } = lennardJonesLiquid;
      const series = liquid(lennardJonesLiquid, { potential }, 50_000, seed);
      const { totalEnergy } = series;
      return [
        {
          quantity: "E/N",
          ours: estimate(totalEnergy.map((E) => (E + 1.5 * temperature) / N)),
          reference: energy,
        },
        {
          quantity: "P",
          ours: fullPressure(series, lennardJonesLiquid),
          reference: pressure,
          largestError: 0.01,
        },
        {
          quantity: "Cv/N",
          ours: scaled(md.heatCapacity({ totalEnergy, temperature }), 1 / N),
          reference: heatCapacity,
        },
      ];
    },
  },
  // The states for which NIST's errors are known, and those errors.
  ...[
    [0.776, 0.000455, 0.00177],
    [0.86, 0.00238, 0.0136],
  ].map(([density, ofEnergy, ofPressure]): Case => ({
    lecture: "07",
    title: `500 atoms under Nosé–Hoover at ρ = ${density} and T = 0.85, cut at 3, with tails`,
    source: lennardJonesIsotherm.source,
    run(seed) {
      const { temperature, cutoff, states } = lennardJonesIsotherm;
      const [published] = states.filter((each) => each.density === density);
      const state = { ...published, temperature };
      const series = liquid(
        state,
        { potential: md.lennardJones({ cutoff, tailCorrection: true }) },
        20_000,
        seed,
      );
      return [
        {
          quantity: "U/N",
          ours: scaled(estimate(series.potentialEnergy), 1 / N),
          reference: { mean: state.potentialEnergy, error: ofEnergy },
        },
        {
          quantity: "P",
          ours: fullPressure(series, state),
          reference: { mean: state.pressure, error: ofPressure },
        },
      ];
    },
  })),
  {
    lecture: "09",
    title: "500 atoms under a piston at P = 0.99 and T = 1",
    source: lennardJonesLiquid.source.replace(/\.$/, ""),
    run(seed) {
      const barostat = md.piston({ pressure: 0.99, tau: 1 });
      const { density } = liquid(
        { density: 0.7, temperature: 1 },
        { potential, barostat },
        30_000,
        seed,
      );
      return [
        {
          quantity: "ρ",
          ours: estimate(density),
          reference: lennardJonesLiquid.density,
          largestError: 0.001,
        },
      ];
    },
  },
] satisfies Case[];
