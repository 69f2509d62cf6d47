import fc from "fast-check";
import { centreOfMassVelocity, copyParticles, createParticles, Random } from "statphys/core";
import { squareLattice } from "statphys/core";
import { andersen, berendsenBarostat, bussi, idealGas, lennardJones } from "statphys/md";
import { MolecularDynamics, piston } from "statphys/md";
import { gammaDistribution, kolmogorovSmirnov } from "statphys/stats";
import { expect, test } from "vitest";
import { allPairs, largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";
import { KINDS, smallFluid, twiceTranslationalEnergy } from "../../helpers/molecules.js";
import { SEED } from "../../helpers/seed.js";

const potential = lennardJones({ cutoff: 1.5, truncation: "force-shift" });
const soft = { cutoff: 1, energy: (r2) => (1 - r2) ** 2, forceOverDistance: (r2) => 4 * (1 - r2) };
const stretching = (rate) => ({ couple: () => ({ beforeStep: rate }) });

test("the list stays exact while the box shrinks and grows: narrow, from outside, at any speed", () => {
  const boxes = fc.array(number(3.2, 7), { minLength: 2, maxLength: 3 });
  const temperatures = fc.constantFrom(0, 1, 1e5);
  fc.assert(
    fc.property(
      boxes,
      number(0, 1),
      temperatures,
      number(-8, 8),
      fc.nat(),
      (box, skin, temperature, rate, seed) => {
        const random = new Random(seed);
        const positions = Array.from({ length: 40 * box.length }, () => random.uniform(-30, 30));
        const start = createParticles({ box, positions, temperature, seed });
        const barostat = stretching(() => (md.step < 10 ? rate : -rate));
        const md = new MolecularDynamics(start, {
          potential: soft,
          barostat,
          skin,
          onWarning: () => {},
        });
        const { gap } = md.run({
          steps: 29,
          observe: { gap: () => largestGap(md.forces, allPairs(md.particles, soft).forces) },
        });
        expect(Math.max(...gap)).toBeLessThan(1e-10);
      },
    ),
    { numRuns: 60 },
  );
});

test.each(
  Object.keys(KINDS).flatMap((kind) => [
    [kind, 2],
    [kind, 3],
  ]),
)("%s in %iD: the pressure is the ideal part less ∂U/∂V", (kind, dimension) => {
  const { options, atoms } = KINDS[kind];
  const md = new MolecularDynamics(smallFluid(kind, dimension), { potential, ...options });
  md.run({ steps: 200 });
  const size = options.constraints ? atoms.length : 1;
  const { masses, positions, box } = md.particles;
  const centreOf = (n) => {
    const first = size * Math.floor(n / dimension / size);
    const own = masses.subarray(first, first + size);
    const moment = own.reduce(
      (sum, m, a) => sum + m * positions[dimension * (first + a) + (n % dimension)],
      0,
    );
    return moment / own.reduce((a, b) => a + b);
  };
  const springs = options.springs && {
    pairs: md.springs.map(({ i, j }) => [i, j]),
    length: md.springs.map((spring) => spring.length),
    stiffness: md.springs.map((spring) => spring.stiffness),
  };
  const [smaller, larger] = [-1e-6, 1e-6].map((strain) => {
    const scaled = createParticles({
      box: box.map((side) => side * (1 + strain)),
      positions: positions.map((x, n) => x + strain * centreOf(n)),
    });
    return new MolecularDynamics(scaled, { potential, ...options, springs });
  });
  const slope =
    (larger.potentialEnergy - smaller.potentialEnergy) / (larger.volume - smaller.volume);
  const ideal = twiceTranslationalEnergy(md.particles, size) / (dimension * md.volume);
  expect(md.pressure).toBeCloseTo(ideal - slope, 6);
});

test("Berendsen's factor is on the volume, and the lengths take its d-th root", () => {
  for (const dimension of [2, 3]) {
    const barostat = berendsenBarostat({ pressure: 2, tau: 0.1, compressibility: 0.3 });
    const md = new MolecularDynamics(smallFluid("atom", dimension), { potential, barostat });
    const expected = md.volume * (1 - 0.3 * (0.005 / 0.1) * (2 - md.pressure));
    expect(md.run({ steps: 1, record: ["volume"] }).volume[0]).toBeCloseTo(expected, 12);
  }
});

// p(V) ∝ Vⁿ exp(−PV/T), where n counts the molecules that can move independently.
test.each([
  ["atom", 2, bussi({ temperature: 1.5, tau: 0.1, seed: SEED }), 8],
  ["atom", 3, andersen({ temperature: 1.5, rate: 4, seed: SEED }), 8],
  ["dumbbell", 2, andersen({ temperature: 1.5, rate: 4, seed: SEED }), 9],
])(
  "under a piston, an ideal gas of %ss in %iD has its exact volumes",
  (kind, dimension, thermostat, n) => {
    const md = new MolecularDynamics(smallFluid(kind, dimension), {
      potential: idealGas(),
      ...KINDS[kind].options,
      thermostat,
      barostat: piston({ pressure: 0.4, tau: 0.4 }),
      dt: 0.02,
    });
    md.run({ steps: 1000 });
    const { volume } = md.run({ steps: 200_000, every: 200, record: ["volume"] });
    const pValue = (shape) =>
      kolmogorovSmirnov(volume, gammaDistribution({ shape, scale: 1.5 / 0.4 })).pValue;
    expect(pValue(n + 1)).toBeGreaterThan(1e-4);
    expect(Math.max(pValue(n), pValue(n + 2))).toBeLessThan(1e-4);
  },
);

test("a piston leaves a drift alone, and does not feel it", () => {
  const still = smallFluid("body", 3);
  const moving = copyParticles(still);
  moving.velocities.forEach((v, n, all) => (all[n] = v + (n % 3 ? 0 : 2)));
  const barostat = piston({ pressure: 1, tau: 1 });
  const [a, b] = [still, moving].map((start) => {
    const md = new MolecularDynamics(start, { potential, ...KINDS.body.options, barostat });
    md.run({ steps: 50 });
    return md;
  });
  expect(b.volume).toBeCloseTo(a.volume, 9);
  expect(largestGap(centreOfMassVelocity(b.particles), [2, 0, 0])).toBeLessThan(1e-12);
});

const gas = squareLattice({ cells: 3, density: 0.2, temperature: 1 });
const bath = bussi({ temperature: 1, tau: 0.1 });
const runWith =
  (barostat, options, start = gas) =>
  () =>
    new MolecularDynamics(start, { potential: soft, barostat, ...options }).run({ steps: 100_000 });

test.each([
  [
    runWith(piston({ pressure: 100, tau: 5 }), { thermostat: bath }),
    /twice the cutoff 1.*step \d+/,
  ],
  [runWith(piston({ pressure: 0, tau: 0.2 }), { thermostat: bath }), "grows without end"],
  [runWith(berendsenBarostat({ pressure: 1000, tau: 0.01 })), "over a tenth in one step"],
  [runWith(berendsenBarostat({ pressure: 1, tau: 0.001 })), "at least dt"],
  [runWith(piston({ pressure: 1, tau: 0.01 })), "at least 20 dt"],
  [
    runWith(piston({ pressure: 1, tau: 1 }), {}, squareLattice({ cells: 3, density: 0.2 })),
    "Give the particles one",
  ],
  [
    runWith(
      piston({ pressure: 1, tau: 1 }),
      {},
      createParticles({ box: [5, 5], positions: [0, 0] }),
    ),
    "alone",
  ],
  [runWith(bath), "barostat must be piston"],
  [runWith(undefined, { thermostat: piston({ pressure: 1, tau: 1 }) }), "must be a thermostat"],
  [() => piston({ pressure: NaN, tau: 1 }), "pressure must be a finite number"],
])("trouble %# is reported with its cause", (attempt, message) => expect(attempt).toThrow(message));
