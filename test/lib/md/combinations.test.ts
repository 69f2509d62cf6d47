// Every potential × dimension × kind of molecule × thermostat × barostat, for a short run each.
// validation/cases has the long runs that judge the statistics.
import { centreOfMassVelocity } from "statphys/core";
import * as md from "statphys/md";
import { describe, expect, test } from "vitest";
import { distance, KINDS, smallFluid } from "../../helpers/molecules.js";
import { SEED } from "../../helpers/seed.js";

const cut = { cutoff: 1.5, truncation: "force-shift" };
const morse = await md.formulaPotential("(1 - exp(-5 (r - 1.1)))^2", cut);
const distances = Array.from({ length: 100 }, (_, n) => 0.51 + n / 100);
const POTENTIALS = [
  md.lennardJones(cut),
  morse,
  md.lookupTable(morse),
  md.tablePotential({ distances, energies: distances.map((r) => 40 * (1.5 - r) ** 4) }),
];

/** The order of a step shows only if no derivative that it depends on jumps at the cutoff. */
const smooth = await md.formulaPotential("40 (1.5 - r)^5", cut);

const temperature = 1;
const THERMOSTATS = {
  none: undefined,
  rescaling: md.rescaling({ temperature, every: 3 }),
  berendsen: md.berendsen({ temperature, tau: 0.05 }),
  isokinetic: md.isokinetic({ temperature }),
  bussi: md.bussi({ temperature, tau: 0.05, seed: SEED }),
  noseHoover: md.noseHoover({ temperature, tau: 0.05 }),
  andersen: md.andersen({ temperature, rate: 20, seed: SEED }),
};
const BAROSTATS = {
  none: undefined,
  berendsen: md.berendsenBarostat({ pressure: 0.3, tau: 0.2 }),
  piston: md.piston({ pressure: 0.3, tau: 0.3 }),
};
const NOT_CANONICAL = ["rescaling", "berendsen", "isokinetic"];
const FIXED = {
  dumbbell: [[0, 1]],
  hinge: [[1, 2]],
  triangle: [[0, 2]],
  rod: [[0, 2]],
  body: [[0, 2]],
};

const cross = (first, second) => first.flatMap((a) => second.map((b) => [a, b]));

describe.each(cross(Object.keys(KINDS), [2, 3]))("%s in %iD", (kind, dimension) => {
  const start = smallFluid(kind, dimension);
  const molecules = start.count / KINDS[kind].atoms.length;

  test.each(Object.keys(THERMOSTATS))("with the thermostat %s", (bath) => {
    for (const [potential, box] of cross(POTENTIALS, Object.keys(BAROSTATS))) {
      const parts = { potential, thermostat: THERMOSTATS[bath], barostat: BAROSTATS[box] };
      const make = () =>
        new md.MolecularDynamics(start, { ...parts, ...KINDS[kind].options, dt: 0.001 });
      if (box === "piston" && NOT_CANONICAL.includes(bath)) {
        expect(make).toThrow(/not canonical.*berendsenBarostat/);
        continue;
      }
      const run = make();
      const f =
        molecules * KINDS[kind].freedom[dimension - 2] - (bath === "andersen" ? 0 : dimension);
      expect(run.degreesOfFreedom).toBe(f);

      const conserved = box === "berendsen" ? undefined : run.conservedEnergy;
      const volume = run.volume;
      run.run({ steps: 60 });
      if (box === "berendsen") expect(() => run.conservedEnergy).toThrow("conserves nothing");
      else expect(Math.abs(run.conservedEnergy - conserved)).toBeLessThan(1e-4 * f * temperature);
      expect(run.volume === volume).toBe(box === "none");
      expect(run.temperature).toBeCloseTo((2 * run.kineticEnergy) / f, 10);
      expect(run.pressure * run.volume * dimension).toBeCloseTo(
        2 * run.kineticEnergy + run.virial,
        8,
      );
      if (bath === "isokinetic") expect(run.temperature).toBeCloseTo(temperature, 13);
      const drift = Math.hypot(...centreOfMassVelocity(run.particles));
      expect(drift < 1e-13).toBe(bath !== "andersen");
      for (const [i, j] of FIXED[kind] ?? []) {
        expect(distance(run.particles, i, j)).toBeCloseTo(distance(start, i, j), 10);
      }
    }
  });

  test.each([
    ["none", "none"],
    ["isokinetic", "none"],
    ["noseHoover", "none"],
    ["none", "piston"],
    ["noseHoover", "piston"],
  ])("the error under %s with the barostat %s is of second order", (bath, box) => {
    const parts = {
      potential: smooth,
      thermostat: THERMOSTATS[bath],
      barostat: BAROSTATS[box],
    };
    // Free flight is exact and would show only rounding, so wait until some pair collides.
    const approach = new md.MolecularDynamics(start, {
      potential: smooth,
      ...KINDS[kind].options,
      dt: 0.002,
    });
    while (approach.potentialEnergy < 0.05) approach.run({ steps: 10 });
    const [coarse, medium, fine] = [50, 100, 200].map((steps) => {
      const run = new md.MolecularDynamics(approach.particles, {
        ...parts,
        ...KINDS[kind].options,
        dt: 0.2 / steps,
      });
      run.run({ steps });
      return run.particles.positions;
    });
    const gap = (a, b) => Math.hypot(...a.map((x, n) => x - b[n]));
    expect(Math.log2(gap(coarse, medium) / gap(medium, fine))).toBeCloseTo(2, 0);
  });

  test("run(a) and then run(b) is run(a + b), to the last bit", () => {
    for (const bath of ["none", "noseHoover", "andersen"]) {
      const parts = {
        potential: POTENTIALS[0],
        thermostat: THERMOSTATS[bath],
        barostat: BAROSTATS.piston,
      };
      const [split, whole] = [0, 1].map(
        () => new md.MolecularDynamics(start, { ...parts, ...KINDS[kind].options }),
      );
      split.run({ steps: 7, record: ["pressure", "virial", "conservedEnergy"] });
      split.run({ steps: 13 });
      whole.run({ steps: 20 });
      expect(split.particles).toEqual(whole.particles);
    }
  });
});
