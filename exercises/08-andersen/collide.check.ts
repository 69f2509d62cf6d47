import { copyParticles, type Particles, type Random } from "statphys/core";
import { kolmogorovSmirnov, mean, normalDistribution } from "statphys/stats";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { expectGaussian, expectIndependent, expectSeeded } from "../draws.js";
import { randomParticles } from "../random-particles.js";
import type * as Answer from "./collide.js";

const COUNT = 30_000;

/** `hits` is the mean number of collisions of a particle. Each limit is six standard errors wide. */
export function tryCollide(
  answer: typeof Answer,
  dimension: number,
  hits: number,
  random: Random,
): void {
  const before = randomParticles(random, { dimension, count: COUNT, unequalMasses: true });
  const after = copyParticles(before);
  // At a higher rate, leaving out dt would strike nearly all, as striking the others does.
  const [T, rate] = [random.uniform(7, 9), random.uniform(2.2, 2.6)];
  const input = call("collide", { dimension, count: COUNT }, T, rate, hits / rate);
  answer.collide(after, T, rate, hits / rate, random);

  const odd = after.velocities.find((v) => !Number.isFinite(v));
  expectThat(odd === undefined, {
    input: `each velocity after ${input}`,
    expected: "a number",
    actual: odd,
  });

  const changed = Array.from(after.velocities.keys()).filter(
    (n) => after.velocities[n] !== before.velocities[n],
  );
  const struck = new Set(changed.map((n) => Math.floor(n / dimension)));
  expectThat(changed.length === dimension * struck.size, {
    input: `the components that change in a struck particle, in ${input}`,
    expected: `all ${dimension}`,
    actual: changed.length / struck.size,
    mistakes: {
      "by-component": Math.abs(struck.size / COUNT / -Math.expm1(-dimension * hits) - 1) < 0.12,
    },
  });
  const chance = -Math.expm1(-hits);
  expectClose({
    input: `the share of the particles that are struck in ${input}`,
    expected: chance,
    actual: struck.size / COUNT,
    tolerance: 6 * Math.sqrt(chance / COUNT) + 0.002,
    mistakes: { linear: Math.min(1, hits), "no-dt": -Math.expm1(-rate), "the-others": 1 - chance },
  });
  const squares = changed.map((n) => after.velocities[n] ** 2);
  const ours = mean(changed.map((n, at) => after.masses[Math.floor(n / dimension)] * squares[at]));
  const isT = (value: number): boolean =>
    Math.abs(value / T - 1) < 6 * Math.sqrt(2 / changed.length);
  expectThat(isT(ours), {
    input: `the temperature of the struck particles after ${input}`,
    expected: `about ${T.toPrecision(3)}`,
    actual: ours,
    mistakes: { "no-mass": isT(mean(squares)) },
  });
  expectMaxwell(input, after, [...struck], T);

  const again = copyParticles(before);
  answer.collide(again, T, rate, hits / rate, random);
  const twice = [...struck].filter(
    (i) => again.velocities[dimension * i] !== before.velocities[dimension * i],
  );
  expectClose({
    input: `the share of the particles that are struck in both of two calls of ${input}`,
    expected: chance ** 2,
    actual: twice.length / COUNT,
    tolerance: (6 * chance) / Math.sqrt(COUNT) + 0.002,
  });
}

/** In units of each particle's own √(T/m), the new components are independent unit Gaussians. */
function expectMaxwell(input: string, after: Particles, struck: number[], T: number): void {
  const { dimension, masses, velocities } = after;
  const scaled = (i: number): number[] =>
    Array.from(
      velocities.subarray(dimension * i, dimension * (i + 1)),
      (v) => v * Math.sqrt(masses[i] / T),
    );
  const middle = mean(masses);
  const heavy = struck.filter((i) => masses[i] > middle).flatMap(scaled);
  expectClose({
    input: `the temperature of the heavier half of the struck particles after ${input}`,
    expected: T,
    actual: T * mean(heavy.map((v) => v * v)),
    tolerance: 6 * T * Math.sqrt(2 / heavy.length),
  });

  const draws = struck.map(scaled);
  const { distance } = kolmogorovSmirnov(
    draws.flat(),
    normalDistribution({ mean: 0, variance: 1 }),
  );
  const limit = 3.4 / Math.sqrt(dimension * draws.length);
  expectThat(distance < limit, {
    input: `the largest gap of the new velocities to Maxwell's cumulative distribution, after ${input}`,
    expected: `below ${limit.toPrecision(2)}`,
    actual: distance,
  });
  expectIndependent(`among the struck particles after ${input}`, draws);
}

export interface Bath {
  T: number;
  rate: number;
  dt: number;
}

/**
 * Calls the answer many times on the same particles, as a run does. Returns how often each was struck, and
 * how often in the call after a hit too.
 */
export function tryRun(
  answer: typeof Answer,
  particles: Particles,
  { T, rate, dt }: Bath,
  calls: number,
  random: Random,
): { hits: number[]; repeats: number } {
  const { count, dimension, masses } = particles;
  const input = `${calls} calls of ${call("collide", { dimension, count }, T, rate, dt)}`;
  const old = particles.velocities.slice();
  const [hits, lastHit] = [0, -2].map((value) => new Array<number>(count).fill(value));
  const drawn: number[] = [];
  let repeats = 0;
  for (let n = 0; n < calls; n++) {
    answer.collide(particles, T, rate, dt, random);
    const { velocities } = particles;
    for (let i = 0; i < count; i++) {
      if (velocities[dimension * i] === old[dimension * i]) continue;
      hits[i]++;
      if (lastHit[i] === n - 1) repeats++;
      lastHit[i] = n;
      if (drawn.length < 60_000) drawn.push(velocities[dimension * i] * Math.sqrt(masses[i] / T));
    }
    old.set(velocities);
  }
  const total = hits.reduce((a, b) => a + b);
  expectHits(`the collisions in ${input}`, total, count * calls, -Math.expm1(-rate * dt));
  if (drawn.length > 500) expectGaussian(`the new vₓ√(m/T) in ${input}`, drawn);
  return { hits, repeats };
}

/** To six standard errors of the binomial distribution. */
export function expectHits(input: string, actual: number, tries: number, chance: number): void {
  const tolerance = 6 * Math.sqrt(tries * chance * (1 - chance));
  expectClose({ input, expected: tries * chance, actual, tolerance });
}

function trySeed(answer: typeof Answer, random: Random): void {
  const before = randomParticles(random, { dimension: 2, count: 3000 });
  const run = (seeded: Random): Float64Array => {
    const after = copyParticles(before);
    answer.collide(after, 2, 1, 0.7, seeded);
    return after.velocities;
  };
  expectSeeded(call("collide", { dimension: 2, count: 3000 }, 2, 1, 0.7), run, random);
}

export default {
  number: 2,
  title: "The collision step",
  forbidden: ["andersen"],
  hints: [
    "A particle that is hit twice is no different from one that is hit once. So all that matters is the chance of no hit at all.",
    "That chance is exp(−rate × dt). Draw one uniform number for each particle, and compare.",
    "For a particle that is hit, set every component to Math.sqrt(T / mass) × random.normal().",
  ],
  mistakes: {
    "by-component":
      "You decided for each component on its own. A collision hits a particle, and renews its whole velocity.",
    "no-dt": "The rate is per unit of time. The chance within one step depends on rate × dt.",
    "the-others":
      "You struck those that should escape. exp(−rate × dt) is the chance of no collision.",
    "no-mass": "Heavy particles come out too hot. The variance of a new velocity is T/m.",
    linear:
      "rate × dt is the mean number of hits, and the chance of at least one only if it is small. Use 1 − exp(−rate × dt).",
    unseeded:
      "The same seed must give the same run. Take every random number from `random`, and none from Math.random.",
  },
  checks: [
    {
      name: "a short step",
      points: 5,
      run(answer, random): void {
        tryCollide(answer, 3, random.uniform(0.02, 0.04), random);
        // In a usual run, most steps have no collision at all.
        const liquid = randomParticles(random, { dimension: 3, count: 108 });
        tryRun(answer, liquid, { T: 0.7, rate: 0.8, dt: 0.005 }, 2000, random);
      },
    },
    {
      name: "a long step",
      points: 5,
      run(answer, random): void {
        tryCollide(answer, 2, random.uniform(0.8, 1.4), random);
        trySeed(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
