import { copyParticles, type Random } from "statphys/core";
import { mean } from "statphys/stats";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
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
  const [T, rate] = [random.uniform(7, 9), random.uniform(4, 8)];
  const input = call("collide", { dimension, count: COUNT }, T, rate, hits / rate);
  answer.collide(after, T, rate, hits / rate, random);

  const changed = Array.from(after.velocities.keys()).filter(
    (n) => after.velocities[n] !== before.velocities[n],
  );
  const struck = new Set(changed.map((n) => Math.floor(n / dimension)));
  expectThat(changed.length === dimension * struck.size, {
    input: `the components that change in a struck particle, in ${input}`,
    expected: `all ${dimension}`,
    actual: changed.length / struck.size,
    mistakes: { "by-component": true },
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
  },
  checks: [
    {
      name: "a short step",
      points: 5,
      run(answer, random): void {
        tryCollide(answer, 3, random.uniform(0.02, 0.04), random);
      },
    },
    {
      name: "a long step",
      points: 5,
      run(answer, random): void {
        tryCollide(answer, 2, random.uniform(0.8, 1.4), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
