import type { Random } from "statphys/core";
import { maxwellVelocity } from "statphys/literature";
import { kolmogorovSmirnov, mean } from "statphys/stats";
import { call, expectThat, type Exercise } from "statphys/grading";
import { expectIndependent, expectSeeded } from "../draws.js";
import type * as Answer from "./maxwell.js";

const DRAWS = 20_000;

/** Every limit here is six standard errors wide, or more. */
export function tryDraws(answer: typeof Answer, dimension: number, random: Random): void {
  const [mass, T] = [random.uniform(4, 6), random.uniform(1.6, 2)];
  const input = call("drawVelocity", mass, T, dimension, random);
  const draws = Array.from({ length: DRAWS }, () =>
    answer.drawVelocity(mass, T, dimension, random),
  );
  const odd = draws.findIndex(
    (v) => v?.length !== dimension || !Array.from(v).every(Number.isFinite),
  );
  expectThat(odd < 0, { input, expected: `a list of ${dimension} numbers`, actual: draws[odd] });

  const variance = T / mass;
  for (let k = 0; k < dimension; k++) {
    const component = draws.map((v) => v[k]);
    const square = mean(component.map((x) => x * x));
    const isNear = (value: number): boolean => Math.abs(square / value - 1) < 0.07;
    expectThat(isNear(variance), {
      input: `the mean square of component ${k}, over many calls of ${input}`,
      expected: `${variance.toPrecision(3)}, to 7 %`,
      actual: square,
      mistakes: {
        "no-mass": isNear(T),
        "no-root": isNear(variance ** 2),
        misprint: isNear(T / (2 * mass * mass)),
      },
    });
    const { distance } = kolmogorovSmirnov(component, maxwellVelocity({ temperature: T, mass }));
    expectThat(distance < 0.025, {
      input: `the largest gap to Maxwell's cumulative distribution, over many calls of ${input}`,
      expected: "below 0.025",
      actual: distance,
      mistakes: { uniform: component.every((x) => x * x < 3.3 * variance) },
    });
    if (k === 0) continue;
    const correlation = mean(draws.map((v) => v[0] * v[k])) / variance;
    expectThat(Math.abs(correlation) < 0.05, {
      input: `the correlation of components 0 and ${k}, over many calls of ${input}`,
      expected: "0 ± 0.05",
      actual: correlation,
      mistakes: { "one-number": correlation > 0.9 },
    });
  }
  expectIndependent(`over many calls of ${input}`, draws);
  expectSeeded(input, (seeded) => answer.drawVelocity(mass, T, dimension, seeded), random);
}

export default {
  number: 1,
  title: "Draw velocities",
  forbidden: ["andersen", "createParticles"],
  hints: [
    "The weight exp(−mv²/2T) is a product, with one Gaussian for each component.",
    "Compare it with exp(−x²/2σ²) to read off σ. Then σ × random.normal() has that width.",
  ],
  mistakes: {
    "no-mass": "The mass is missing: heavy particles are slower. The variance is T/m.",
    "no-root": "T/m is the variance. The factor on a Gaussian number is its root.",
    misprint:
      "That follows the misprint exp(−p²/T). The exponent is −p²/2mT, so v has the variance T/m.",
    uniform:
      "The width is right, but the distribution has no tail of fast particles. Use random.normal().",
    "one-number":
      "All components are equal, so every particle flies along a diagonal. Draw a new number for each.",
    unseeded:
      "The same seed must give the same run. Take every random number from `random`, and none from Math.random.",
  },
  checks: [
    {
      name: "one component",
      points: 5,
      run(answer, random): void {
        tryDraws(answer, 1, random);
      },
    },
    {
      name: "a vector",
      points: 5,
      run(answer, random): void {
        tryDraws(answer, 3, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
