import {
  copyParticles,
  createParticles,
  kineticEnergy,
  minimumImage,
  volume,
  type Particles,
  type Random,
} from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { inUnits, OTHER_UNITS, scatter } from "../../exercises/random-particles.js";
import type * as Answer from "./virial.js";

/** A force that grows without limit at r = 0. Each pair within its reach adds `energy` to the virial. */
function tryFlat(answer: typeof Answer, particles: Particles, energy: number): void {
  const { box, count, dimension: d, positions: x } = particles;
  const reach = Math.min(...box) / 2;
  let pairs = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const r = box.map((side, k) => minimumImage(x[d * i + k] - x[d * j + k], side));
      if (Math.hypot(...r) < reach) pairs++;
    }
  }
  const forceOverDistance = (r2: number): number => (r2 < reach ** 2 ? energy / r2 : 0);
  const [ideal, excess] = [2 * kineticEnergy(particles), pairs * energy].map(
    (part) => part / (d * volume(box)),
  );
  expectClose({
    input: `${call("pressure", { box, count }, forceOverDistance)}, with the force ${energy}/r up to r = ${reach}`,
    expected: ideal + excess,
    actual: answer.pressure(copyParticles(particles), forceOverDistance),
    tolerance: 1e-9 * (ideal + Math.abs(excess)),
  });
}

function tryEnds(answer: typeof Answer, box: number[], random: Random): void {
  tryFlat(answer, scatter(random, box, 200, 30), -7);
  const few = scatter(random, box, 30, 1);
  tryFlat(answer, few, 0);
  tryFlat(answer, inUnits(few, { speed: 0 }), 1);
  for (const units of OTHER_UNITS)
    tryFlat(answer, inUnits(few, units), units.mass * units.speed ** 2);
  // One pair: nearly touching, and just within reach.
  for (const share of [1e-5, 1 - 1e-8]) {
    const pair = scatter(random, box, 2, 0);
    pair.positions.fill(0)[1] = (share * Math.min(...box)) / 2;
    tryFlat(answer, pair, 1);
  }
  tryFlat(answer, createParticles({ box, positions: box.map(() => 1) }), 1);
}

export default {
  "in space": (answer, random) => tryEnds(answer, [20, 9, 14], random),
  "in a plane": (answer, random) => tryEnds(answer, [30, 45], random),
} satisfies HiddenChecks<typeof Answer>;
