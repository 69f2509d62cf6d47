import type { Particles } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { expectHits, tryCollide, tryRun } from "../../exercises/08-andersen/collide.check.js";
import { inUnits, OTHER_UNITS, randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./collide.js";

export default {
  "a short step"(answer, random): void {
    const gas = randomParticles(random, { dimension: 1, count: 1000, unequalMasses: true });
    tryRun(answer, gas, { T: 2, rate: 1e-7, dt: 1000 }, 1000, random);
    tryRun(answer, gas, { T: 2, rate: 9e6, dt: 1e-8 }, 700, random);
    for (const [rate, dt] of [
      [0, 1],
      [1, 0],
    ])
      tryRun(answer, gas, { T: 2, rate, dt }, 10, random);
  },
  "a long step"(answer, random): void {
    tryCollide(answer, 1, 0.3, random);
    const some = (count: number): Particles =>
      randomParticles(random, { dimension: 3, count, unequalMasses: true });
    // Each of a few particles is hit as often as the others, and at no regular times.
    for (const count of [1, 2, 7]) {
      const chance = -Math.expm1(-0.4);
      const { hits, repeats } = tryRun(
        answer,
        some(count),
        { T: 2, rate: 1, dt: 0.4 },
        3000,
        random,
      );
      hits.forEach((actual, i) =>
        expectHits(
          `the hits on particle ${i} of ${count}, in 3000 calls with rate × dt = 0.4`,
          actual,
          3000,
          chance,
        ),
      );
      const total = hits.reduce((a, b) => a + b);
      expectHits(
        `how many of those ${total} hits are followed by one in the next call`,
        repeats,
        total,
        chance,
      );
    }
    for (const { mass, speed } of OTHER_UNITS)
      tryRun(
        answer,
        inUnits(some(100), { mass, speed: 0 }),
        { T: mass * speed ** 2, rate: 2, dt: 2.5 },
        200,
        random,
      );

    const frozen = some(50);
    const input = `the velocities after ${call("collide", { dimension: 3, count: 50 }, 0, 1, 40)}`;
    answer.collide(frozen, 0, 1, 40, random);
    expectClose({ input, expected: new Float64Array(150), actual: frozen.velocities });
  },
} satisfies HiddenChecks<typeof Answer>;
