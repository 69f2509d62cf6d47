import {
  createParticles,
  packingFraction,
  randomPacking,
  type ParticleOptions,
  type Particles,
} from "statphys/core";
import {
  collisionTime,
  HardSpheres,
  InelasticCollapse,
  type HardSpheresOptions,
} from "statphys/events";
import {
  collapseThreshold,
  collisionRate,
  compressibilityFactor,
  haffTime,
  zenoTime,
} from "statphys/literature";
import { estimate } from "statphys/stats";
import type { Case, Row } from "../case.js";

function fluid(
  count: number,
  dimension: number,
  eta: number,
  seed: number,
  options?: HardSpheresOptions,
): HardSpheres {
  const start = randomPacking({ count, dimension, packingFraction: eta, temperature: 1, seed });
  const warmUp = new HardSpheres(start);
  warmUp.run({ collisions: (eta < 0.1 ? 5 : eta < 0.4 ? 50 : 500) * count });
  return new HardSpheres(warmUp.particles, options);
}

/** Z = PVd/2K of 2,000 particles, from 64 intervals that together hold about 8 million collisions. */
function pressureRow(dimension: number, eta: number, seed: number): Row {
  const gas = fluid(2000, dimension, eta, seed);
  const rate = collisionRate({
    dimension,
    packingFraction: packingFraction(gas.particles),
    temperature: 1,
  });
  const time = 8000 / rate; // for errors of a sixth of the bound, or less
  const { pressure } = gas.run({ time, every: time / 64, record: ["pressure"] });
  const volume = gas.particles.box[0] ** dimension;
  const reference = compressibilityFactor({ dimension, packingFraction: eta });
  return {
    quantity: `Z at η = ${eta}`,
    ours: estimate(pressure.map((P) => (P * volume * dimension) / (2 * gas.kineticEnergy))),
    reference,
    within: 0.003 * reference,
    largestError: 0.001 * reference,
  };
}

function deepestOverlap({ box, count, positions }: Particles): number {
  let deepest = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const r = box.map((side, k) => positions[3 * i + k] - positions[3 * j + k]);
      deepest = Math.max(
        deepest,
        1 - Math.hypot(...r.map((dx, k) => dx - box[k] * Math.round(dx / box[k]))),
      );
    }
  }
  return deepest;
}

/** The collapse that ends a run, if one does. */
function collapseOf(
  particles: ParticleOptions,
  options: HardSpheresOptions,
  time: number,
): InelasticCollapse | undefined {
  try {
    new HardSpheres(createParticles(particles), options).run({ time });
    return undefined;
  } catch (error) {
    if (error instanceof InelasticCollapse) return error;
    throw error;
  }
}

export default [
  {
    lecture: "10",
    title: "Hard rods, and one collision of disks",
    source: "exact: Tonks's Z = 1/(1 − η), and geometry",
    run(seed) {
      const mass = Array.from({ length: 20 }, (_, i) => 1 + (i % 3));
      const rods = new HardSpheres(
        randomPacking({ count: 20, box: [50], walls: true, mass, temperature: 2, seed }),
      );
      const { pressure } = rods.run({ time: 1e5, every: 1e3, record: ["pressure"] });
      return [
        pressureRow(1, 0.6, seed),
        {
          quantity: "P of 20 rods between walls",
          ours: estimate(pressure),
          reference: (20 * 2) / 30,
        },
        {
          quantity: "when (4, 2) at (−2, ½) meets (3, 1) at (−1, 1)",
          ours: collisionTime([1, 1], [-1, -0.5], 1),
          reference: 0.4,
          within: 1e-14,
        },
      ];
    },
  },
  {
    lecture: "11",
    title: "The equation of state of hard disks",
    source: "Kolafa and Rottner, Mol. Phys. 104, 3435 (2006)",
    run: (seed) => [0.3, 0.6].map((eta) => pressureRow(2, eta, seed)),
  },
  {
    lecture: "11",
    title: "The equation of state of hard spheres",
    source: "Kolafa, Labík and Malijevský, Phys. Chem. Chem. Phys. 6, 2335 (2004)",
    run: (seed) => [0.2, 0.45].map((eta) => pressureRow(3, eta, seed)),
  },
  {
    lecture: "11",
    title: "10⁷ events of 2,000 spheres at ρ = 0.5",
    source: "Lue (2005), doi:10.1063/1.1834498; the equation of state gives 0.13017",
    run(seed) {
      const gas = fluid(2000, 3, Math.PI / 12, seed);
      const energy = gas.totalEnergy;
      while (gas.events < 1e7) gas.run({ collisions: 1e6 });
      return [
        {
          quantity: "mean free time",
          ours: (gas.time * 1000) / gas.collisions,
          reference: 0.13031,
          within: 0.0005,
        },
        {
          quantity: "relative change of the energy",
          ours: gas.totalEnergy / energy - 1,
          reference: 0,
          within: 1e-10,
        },
        {
          quantity: "deepest overlap",
          ours: deepestOverlap(gas.particles),
          reference: 0,
          within: 1e-10,
        },
      ];
    },
  },
  {
    lecture: "12",
    title: "300 perfectly rough bodies",
    source: "exact: equipartition",
    run: (seed) =>
      [2, 3].map((dimension) => {
        const gas = fluid(300, dimension, 0.2, seed, { tangentialRestitution: -1 });
        gas.run({ time: 20 });
        const series = gas.run({
          time: 1000,
          every: 1,
          record: ["temperature", "rotationalTemperature"],
        });
        const ours = estimate(
          series.temperature.map((T, n) => series.rotationalTemperature[n] - T),
        );
        return { quantity: `T_rot − T in ${dimension}D`, ours, reference: 0, largestError: 0.005 };
      }),
  },
  {
    lecture: "13",
    // The gas is thin, so that the box is only a few free paths long, too short for vortices.
    title: "The cooling of 40 gases of 500 grains, at η = 0.01 and e = 0.9",
    source: "Haff, J. Fluid Mech. 134, 401 (1983)",
    run: (seed) =>
      [2, 3].flatMap((dimension) => {
        const tau = haffTime({
          dimension,
          packingFraction: 0.01,
          temperature: 1,
          restitution: 0.9,
        });
        const runs = Array.from({ length: 40 }, (_, n) =>
          fluid(500, dimension, 0.01, 40 * seed + n, { restitution: 0.9 }).run({
            time: 2 * tau,
            every: tau,
            record: ["temperature"],
          }),
        );
        return runs[0].time.map((t, k) => ({
          quantity: `T over Haff's law in ${dimension}D, at t = ${Math.round(t / tau)}τ`,
          ours: estimate(runs.map((run) => run.temperature[k] * (1 + t / tau) ** 2)),
          reference: 1,
          within: 0.03,
        }));
      }),
  },
  {
    lecture: "14",
    title: "Infinitely many collisions in a finite time",
    source: "exact: a geometric series, and 7 − 4√3",
    run() {
      const drop = { gravity: 9.81, restitution: 0.8 };
      const ball = collapseOf({ box: [3], walls: true, positions: [1.5] }, drop, 5);
      const rods = { box: [1000], walls: true, positions: [498, 500, 503], velocities: [1, 0, -1] };
      let [low, high] = [0, 0.5];
      for (let n = 0; n < 14; n++) {
        const restitution = (low + high) / 2;
        if (collapseOf(rods, { restitution }, 100)) low = restitution;
        else high = restitution;
      }
      return [
        {
          quantity: "when a ball from 1 m stops, at e = 0.8",
          ours: ball?.time ?? NaN,
          reference: zenoTime({ height: 1, ...drop }),
          within: 1e-6,
        },
        // Just above the threshold the collisions are finitely many, but end below what rounding resolves.
        {
          quantity: "e below which three rods collapse",
          ours: low,
          reference: collapseThreshold,
          within: 0.05 * collapseThreshold,
        },
      ];
    },
  },
] satisfies Case[];
