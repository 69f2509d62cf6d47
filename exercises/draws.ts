// For the checks on random answers. There is nothing here for you to edit.
import { Random } from "statphys/core";
import { expectClose, expectThat } from "statphys/grading";
import { kolmogorovSmirnov, mean, normalDistribution } from "statphys/stats";

function centred(values: number[]): number[] {
  const centre = mean(values);
  return values.map((x) => x - centre);
}

function correlation(a: number[], b: number[]): number {
  const [x, y] = [a, b].map(centred);
  const product = (p: number[], q: number[]): number => mean(p.map((value, n) => value * q[n]));
  return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}

/** No component of the `draws` may tell of another, by its value or by its size. */
export function expectIndependent(input: string, draws: number[][]): void {
  const limit = 7 / Math.sqrt(draws.length);
  const values = Array.from(draws[0], (_, k) => draws.map((v) => v[k]));
  const sizes = values.map((component) => centred(component).map(Math.abs));
  for (let k = 1; k < values.length; k++)
    for (let j = 0; j < k; j++) {
      const actual = [values, sizes].map((each) => correlation(each[j], each[k]));
      expectThat(
        actual.every((value) => Math.abs(value) < limit),
        {
          input: `the correlations of components ${j} and ${k}, and of their sizes, ${input}`,
          expected: `both 0 ± ${limit.toPrecision(2)}, as for numbers that are drawn one by one`,
          actual,
        },
      );
    }
}

/** A seed must fix the result. Three of seven runs suffice, as an answer may keep a spare number. */
export function expectSeeded(
  input: string,
  run: (random: Random) => unknown,
  random: Random,
): void {
  const seed = random.integer(0, 1e9);
  const results = Array.from({ length: 7 }, () => JSON.stringify(run(new Random(seed))));
  const repeats = results.map((one) => results.filter((other) => other === one).length);
  expectThat(Math.max(...repeats) >= 3, {
    input: `${input}, seven times from the same seed`,
    expected: "the same result again",
    actual: `${new Set(results).size} different results`,
    mistakes: { unseeded: true },
  });
}

/** For a trial that a right answer fails now and then, and a wrong one always: one pass is enough. */
export function passOnce(tries: number, trial: () => void): void {
  for (let n = 1; n < tries; n++) {
    try {
      return trial();
    } catch {
      // The last try reports the failure.
    }
  }
  trial();
}

/**
 * Some hundreds or more `values` must have the width and the shape of a unit Gaussian, to six standard
 * errors. Among 50,000, about 69 lie beyond 3.2, so then the tails must be there too.
 */
export function expectGaussian(input: string, values: number[]): void {
  expectClose({
    input: `the mean square of ${input}`,
    expected: 1,
    actual: mean(values.map((x) => x * x)),
    tolerance: 6 * Math.sqrt(2 / values.length),
  });
  const { distance } = kolmogorovSmirnov(values, normalDistribution({ mean: 0, variance: 1 }));
  const limit = 3.4 / Math.sqrt(values.length);
  expectThat(distance < limit, {
    input: `the largest gap to a Gaussian's cumulative distribution, of ${input}`,
    expected: `below ${limit.toPrecision(2)}`,
    actual: distance,
  });
  const far = values.filter((x) => Math.abs(x) > 3.2).length;
  expectThat(values.length < 50_000 || far >= 10, {
    input: `how many lie beyond 3.2, among ${values.length} of ${input}`,
    expected: `about ${Math.round(0.00137 * values.length)}`,
    actual: far,
  });
}
