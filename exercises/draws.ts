// For the checks on random answers. There is nothing here for you to edit.
import { Random } from "statphys/core";
import { expectThat } from "statphys/grading";
import { mean } from "statphys/stats";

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
