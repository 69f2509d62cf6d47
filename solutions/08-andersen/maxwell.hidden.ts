import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryDraws } from "../../exercises/08-andersen/maxwell.check.js";
import { expectGaussian } from "../../exercises/draws.js";
import type * as Answer from "./maxwell.js";

/** Another mass or temperature at each call, and all of them far from the usual. */
function tryMixture(answer: typeof Answer, dimension: number, calls: number, random: Random): void {
  const scaled: number[] = [];
  let [mass, T] = [1, 1];
  for (let n = 0; n < calls; n++) {
    if (n % 2) mass = 10 ** random.uniform(-8, 8);
    else T = 10 ** random.uniform(-8, 8);
    const velocity = answer.drawVelocity(mass, T, dimension, random);
    for (let k = 0; k < dimension; k++) scaled.push(velocity[k] * Math.sqrt(mass / T));
  }
  expectGaussian(
    "v√(m/T), from drawVelocity with masses and temperatures from 10⁻⁸ to 10⁸",
    scaled,
  );
}

export default {
  "one component"(answer, random): void {
    tryMixture(answer, 1, 10_000, random);
  },
  "a vector"(answer, random): void {
    tryDraws(answer, 2, random);
    tryMixture(answer, 3, 30_000, random);
    expectClose({
      input: call("drawVelocity", 2, 0, 3, random),
      expected: [0, 0, 0],
      actual: answer.drawVelocity(2, 0, 3, random),
    });
  },
} satisfies HiddenChecks<typeof Answer>;
