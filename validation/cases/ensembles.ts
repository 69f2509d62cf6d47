// Thermostats and barostats on trial, in systems so small that one degree of freedom shows.
import { squareLattice, type Particles, type Series } from "statphys/core";
import { canonicalTemperature } from "statphys/literature";
import * as md from "statphys/md";
import { estimate, logRatioSlope, type Estimate } from "statphys/stats";
import type { Case, Row } from "../case.js";
import { distributionRow, scaled } from "../estimates.js";
import { KINDS, smallFluid, twiceTranslationalEnergy, type Kind } from "../small-systems.js";

const potential = md.lennardJones({ cutoff: 1.5, truncation: "force-shift" });
const BATHS = {
  rescaling: (temperature) => md.rescaling({ temperature }),
  berendsen: (temperature) => md.berendsen({ temperature, tau: 0.1 }),
  bussi: (temperature, seed) => md.bussi({ temperature, tau: 0.1, seed }),
  isokinetic: (temperature) => md.isokinetic({ temperature }),
  noseHoover: (temperature) => md.noseHoover({ temperature, tau: 0.1 }),
  andersen: (temperature, seed) => md.andersen({ temperature, rate: 5, seed }),
} satisfies Record<string, (temperature: number, seed: number) => md.Thermostat>;
type Bath = keyof typeof BATHS;

const RECORD = ["temperature", "totalEnergy", "potentialEnergy", "volume", "pressure"] as const;

function sample<Own extends string = never>(
  start: Particles,
  options: Partial<md.MolecularDynamicsOptions>,
  steps: number,
  observe?: Record<Own, (run: md.MolecularDynamics) => number>,
): Series<(typeof RECORD)[number] | Own> & { f: number } {
  const run = new md.MolecularDynamics(start, { potential, ...options });
  run.run({ steps: 5000 });
  return { f: run.degreesOfFreedom, ...run.run({ steps, every: 20, record: RECORD, observe }) };
}

function trialOf(lecture: string, bath: Bath, isCanonical: boolean): Case {
  return {
    lecture,
    title: `${bath} on 16 atoms of unequal mass, at T = 1 and 1.25`,
    source: "exact: the canonical ensemble",
    run(seed) {
      const mass = Array.from({ length: 16 }, (_, i) => 1 + (i % 2));
      const start = squareLattice({ cells: 4, density: 0.7, mass, temperature: 1, seed });
      const runs = [1, 1.25].map((T, n) =>
        sample(start, { thermostat: BATHS[bath](T, 2 * seed + n) }, 400_000),
      );
      const [{ temperature, f }] = runs;
      const independent = temperature.filter((_, n) => n % 10 === 0);
      const slope = logRatioSlope(runs[0].totalEnergy, runs[1].totalEnergy);
      return [
        { quantity: "mean 𝒯", ours: estimate(temperature), reference: 1, systematic: 1e-12 },
        {
          ...distributionRow(
            "𝒯",
            independent,
            canonicalTemperature({ temperature: 1, degreesOfFreedom: f }),
          ),
          differs: !isCanonical,
        },
        {
          quantity: "slope of ln(p₂/p₁) in E",
          ours: slope,
          reference: 0.2,
          ...(isCanonical ? { largestError: 0.01 } : { differs: true }),
        },
      ];
    },
  };
}

// Scaling holds 2K/f at T by construction, so there the centres of mass are the witness. Andersen's
// collisions know nothing of f, so there 2K/f itself tests it.
function moleculeRows(kind: Kind, dimension: number, bath: Bath, seed: number): Row[] {
  const size = KINDS[kind].atoms.length;
  const start = smallFluid(kind, dimension, seed);
  const pressure = dimension === 2 ? 0.8 : 0.2;
  const options = {
    ...KINDS[kind].options,
    potential: md.lennardJones({ cutoff: 2 ** (1 / 6) }),
    thermostat: BATHS[bath](1.5, seed),
    barostat: md.piston({ pressure, tau: 1 }),
  };
  const series = sample(start, options, bath === "andersen" ? 250_000 : 150_000, {
    centres: ({ particles }) => twiceTranslationalEnergy(particles, size),
  });
  const name = `${kind}, ${dimension}D, ${bath}`;
  const ofCentres = scaled(estimate(series.centres), 1 / (dimension * (start.count / size - 1)));
  return [
    bath === "andersen"
      ? {
          quantity: `${name}: 2K/f`,
          ours: estimate(series.temperature),
          reference: 1.5,
          largestError: 1.5 / series.f / 4,
        }
      : { quantity: `${name}: T of the centres`, ours: ofCentres, reference: 1.5 },
    { quantity: "its pressure", ours: estimate(series.pressure), reference: pressure },
  ];
}

export default [
  trialOf("05", "rescaling", false),
  trialOf("05", "berendsen", false),
  trialOf("05", "bussi", true),
  trialOf("06", "isokinetic", false),
  {
    lecture: "06",
    title: "The positions of 9 isokinetic atoms, against a heat bath at T = 2",
    source: "exact: Evans and Morriss, Phys. Lett. A 98, 433 (1983)",
    run(seed) {
      const start = smallFluid("atom", 2, seed);
      const dense = {
        ...start,
        box: start.box.map((x) => 0.82 * x),
        positions: start.positions.map((x) => 0.82 * x),
      };
      const energy = (thermostat: md.Thermostat): Estimate =>
        estimate(sample(dense, { thermostat }, 600_000).potentialEnergy);
      const reference = energy(BATHS.bussi(2, seed));
      return [
        {
          quantity: "U at 2K/(f − 1) = T",
          ours: energy(BATHS.isokinetic((2 * 15) / 16)),
          reference,
        },
        { quantity: "U at 2K/f = T", ours: energy(BATHS.isokinetic(2)), reference, differs: true },
      ];
    },
  },
  trialOf("07", "noseHoover", true),
  trialOf("08", "andersen", true),
  {
    lecture: "08",
    title: "The velocity correlation of an ideal gas, at ν = 3",
    source: "exact: exp(−νt)",
    run(seed) {
      const gas = squareLattice({ cells: 30, density: 1, temperature: 1, seed });
      const thermostat = md.andersen({ temperature: 1, rate: 3, seed: seed + 1 });
      const series = new md.MolecularDynamics(gas, {
        potential: md.idealGas(),
        thermostat,
        dt: 0.02,
      }).run({ steps: 2000, every: 10, record: ["frames"] });
      const { time, values } = md.velocityAutocorrelation(series, { lags: 3 });
      return time.map((t, n) => ({
        quantity: `C(${t.toFixed(1)})/2T`,
        ours: scaled(values[n], 0.5),
        reference: Math.exp(-3 * t),
      }));
    },
  },
  {
    lecture: "09",
    title: "The volumes of 16 atoms at P = 2.4 and 2, and T = 1.25",
    source: "exact: the ensemble at constant pressure",
    run(seed) {
      const start = squareLattice({ cells: 4, density: 0.6, temperature: 1, seed });
      return (["piston", "berendsenBarostat"] as const).map((name) => {
        const [squeezed, relaxed] = [2.4, 2].map((pressure, n) => {
          const options = {
            thermostat: BATHS.bussi(1.25, 2 * seed + n),
            barostat: md[name]({ pressure, tau: 1 }),
          };
          return sample(start, options, 400_000).volume;
        });
        return {
          quantity: `${name}: slope of ln(p₂/p₁) in V`,
          ours: logRatioSlope(squeezed, relaxed),
          reference: 0.4 / 1.25,
          differs: name !== "piston",
        };
      });
    },
  },
  {
    lecture: "09",
    title: "Eight or nine constrained molecules under a thermostat and a piston",
    source: "exact: equipartition and the virial theorem",
    run: (seed) =>
      (["dumbbell", "hinge", "triangle", "rod", "body"] as const).flatMap((kind) => [
        ...moleculeRows(kind, 2, "noseHoover", seed),
        ...moleculeRows(kind, 3, "andersen", seed),
      ]),
  },
] satisfies Case[];
