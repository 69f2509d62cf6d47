import { packingFraction, randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { collisionRate, compressibilityFactor, haffTime } from "statphys/literature";
import { estimate } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../helpers/seed.js";
import { deepestOverlap } from "../helpers/spheres.js";

function fluid(count, dimension, eta, options, seed = SEED) {
  const start = randomPacking({ count, dimension, packingFraction: eta, temperature: 1, seed });
  const warmUp = new HardSpheres(start);
  warmUp.run({ collisions: (eta < 0.1 ? 5 : 50) * count });
  return new HardSpheres(warmUp.particles, options);
}

/** Z = PVd/2K in each of 64 intervals that together hold about so many collisions. */
function measureZ(gas, collisions) {
  const { count, dimension, box } = gas.particles;
  const rate = collisionRate({
    dimension,
    packingFraction: packingFraction(gas.particles),
    temperature: 1,
  });
  const time = (2 * collisions) / (count * rate);
  const { pressure } = gas.run({ time, every: time / 64, record: ["pressure"] });
  return estimate(
    pressure.map((P) => (P * box[0] ** dimension * dimension) / (2 * gas.kineticEnergy)),
  );
}

test("the equations of state give their authors' own simulated points", () => {
  expect(compressibilityFactor({ dimension: 3, packingFraction: Math.PI / 12 })).toBeCloseTo(
    3.2693735,
    4,
  );
  expect(compressibilityFactor({ dimension: 2, packingFraction: Math.PI / 10 })).toBeCloseTo(
    2.1514393,
    4,
  );
});

test.each([
  [1, 0.6],
  [2, 0.3],
  [2, 0.6],
  [3, 0.2],
  [3, 0.45],
])("in %iD at η = %f, Z is within 0.3 percent of the equation of state", (dimension, eta) => {
  const Z = measureZ(fluid(2000, dimension, eta), 1.5e6);
  const published = compressibilityFactor({ dimension, packingFraction: eta });
  console.log(`Z in ${dimension}D at ${eta}:`, Z, published);
  expect(Math.abs(Z.mean / published - 1)).toBeLessThan(0.003);
  expect(Z.error / published).toBeLessThan(0.001);
});

test("rods between walls push with NT/(L − Nσ)", () => {
  const mass = Array.from({ length: 20 }, (_, i) => 1 + (i % 3));
  const rods = new HardSpheres(
    randomPacking({ count: 20, box: [50], walls: true, mass, temperature: 2, seed: SEED }),
  );
  expect(estimate(rods.run({ time: 1e5, every: 1e3, record: ["pressure"] }).pressure)).toAgreeWith(
    (20 * 2) / 30,
  );
});

// L. Lue (2005), doi:10.1063/1.1834498, gives 0.13031; the equation of state gives 0.13017.
test("at ρ = 0.5 the mean free time is 0.130, and after 10⁷ events energy and distances are intact", () => {
  const gas = fluid(2000, 3, Math.PI / 12);
  const energy = gas.totalEnergy;
  while (gas.events < 1e7) gas.run({ collisions: 1e6 });
  const meanFreeTime = (gas.time * 2000) / (2 * gas.collisions);
  console.log("mean free time:", meanFreeTime);
  expect(meanFreeTime.toFixed(3)).toBe("0.130");
  expect(Math.abs(gas.totalEnergy / energy - 1)).toBeLessThan(1e-10);
  expect(deepestOverlap(gas.particles)).toBeLessThan(1e-10);
});

test.each([2, 3])("perfectly rough bodies in %iD share their energy equally", (dimension) => {
  const gas = fluid(300, dimension, 0.2, { tangentialRestitution: -1 });
  gas.run({ time: 20 });
  const series = gas.run({
    time: 1000,
    every: 1,
    record: ["temperature", "rotationalTemperature"],
  });
  const gap = estimate(series.temperature.map((T, n) => series.rotationalTemperature[n] - T));
  expect(gap).toAgreeWith(0);
  expect(gap.error).toBeLessThan(0.005);
});

// The gas is thin, so that the box is only a few free paths long, too short for vortices.
test.each([2, 3])(
  "a uniform %iD gas at e = 0.9 follows Haff's law within 3 percent, down to a ninth of its temperature",
  (dimension) => {
    const tau = haffTime({ dimension, packingFraction: 0.01, temperature: 1, restitution: 0.9 });
    const runs = Array.from({ length: 40 }, (_, n) =>
      fluid(500, dimension, 0.01, { restitution: 0.9 }, 40 * SEED + n).run({
        time: 2 * tau,
        every: tau / 2,
        record: ["temperature"],
      }),
    );
    const ratios = runs[0].time.map((t, k) =>
      estimate(runs.map((run) => run.temperature[k] * (1 + t / tau) ** 2)),
    );
    console.log(`T over Haff's in ${dimension}D:`, ratios);
    for (const ratio of ratios) expect(Math.abs(ratio.mean - 1)).toBeLessThan(0.03);
  },
);
