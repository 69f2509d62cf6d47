import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { mean, variance, type Estimate } from "statphys/stats";
import { passOnce } from "../draws.js";
import type * as Answer from "./fluctuations.js";

interface Sample {
  temperatures: number[];
  f: number;
  /** The true standard error of the variance ratio, and what independent samples would give. */
  error: number;
  naiveError: number;
}

export interface Gas {
  temperature?: number;
  f?: number;
  length?: number;
}

/** An ideal gas in a heat bath that forgets in `memory` samples, its variance scaled by `ratio`. */
export function sample(random: Random, memory: number, ratio = 1, gas: Gas = {}): Sample {
  const { temperature = random.uniform(2.5, 4), f = random.integer(30, 60), length = 20_000 } = gas;
  const c = Math.exp(-1 / memory);
  const b = ((1 - c) * temperature) / f;
  const temperatures: number[] = [];
  for (let n = 0, now = temperature; n < length; n++) {
    // Stochastic rescaling, as in the lecture.
    now =
      (Math.sqrt(c * now) + random.normal() * Math.sqrt(b)) ** 2 +
      2 * b * random.gamma((f - 1) / 2);
    temperatures.push(temperature + Math.sqrt(ratio) * (now - temperature));
  }
  // The squared deviation has a part that decays twice as fast as 𝒯, and from the skew of the
  // Gamma distribution a small one that decays with it.
  const summed = (decay: number): number => (1 + decay) / (1 - decay);
  const spread = (2 + 4 / f) * summed(c * c) + (8 / f) * summed(c);
  return {
    temperatures,
    f,
    error: ratio * Math.sqrt(spread / length),
    naiveError: ratio * Math.sqrt((2 + 12 / f) / length),
  };
}

export function tryRatio(answer: typeof Answer, { temperatures, f, error }: Sample): void {
  const centre = mean(temperatures);
  const expected = variance(temperatures.map((value) => value / centre)) * (f / 2);
  expectClose({
    input: `${call("varianceRatio", temperatures, f)}.mean`,
    expected,
    actual: answer.varianceRatio([...temperatures], f)?.mean,
    tolerance: 2 * error, // sound estimators differ by much less than their error
    mistakes: {
      "no-factor-two": 2 * expected,
      "t-not-squared": centre * expected,
      "spread-not-variance": Math.sqrt(expected),
    },
  });
}

/** What the answer's varianceRatio says of a canonical series, if it is written and makes sense. */
function ownRatio(answer: typeof Answer, { temperatures, f, error }: Sample): Estimate | undefined {
  try {
    const own = answer.varianceRatio([...temperatures], f);
    const isSound =
      Math.abs(own.mean - 1) < 6 * error && own.error > error / 3 && own.error < 3 * error;
    return isSound ? own : undefined;
  } catch {
    return undefined; // the other checks report that
  }
}

/**
 * Stretches a series until its ratio is `errors` of the answer's own standard errors from 1. Without those
 * it takes the true ones, and keeps twice as far from the limit of 4.
 */
export function tryLimit(
  answer: typeof Answer,
  random: Random,
  memory: number,
  errors: number,
  gas?: Gas,
): void {
  const isCanonical = Math.abs(errors) < 4;
  // An answer's error bar may differ from one call to the next.
  passOnce(9, () => {
    const canonical = sample(random, memory, 1, gas);
    const { temperatures, f } = canonical;
    const centre = mean(temperatures);
    const own = ownRatio(answer, canonical);
    const distance = own ? errors : Math.sign(errors) * (isCanonical ? 2.5 : 7);
    const ratio = 1 / (1 - distance * (own ? own.error / own.mean : canonical.error));
    const now = own?.mean ?? variance(temperatures.map((T) => T / centre)) * (f / 2);
    const series = temperatures.map((T) => centre + Math.sqrt(ratio / now) * (T - centre));
    const input = call("isCanonical", series, f);
    const actual = answer.isCanonical(series, f);
    expectThat(actual === isCanonical, {
      input,
      expected: `${isCanonical}: the ratio, ${ratio.toFixed(3)}, is ${Math.abs(distance)} ${own ? "of your " : ""}standard errors from 1`,
      actual,
    });
  });
}

export default {
  number: 3,
  title: "Is it canonical?",
  forbidden: ["estimateVariance", "canonicalTemperature"],
  hints: [
    "In the canonical ensemble the variance of 𝒯 is 2T²/f.",
    "A variance is itself a mean: that of the series (𝒯 − T)². You know how to put an error bar on the mean of a correlated series.",
    "Divide each (𝒯 − T)² by 2T²/f, and hand that series to estimate(). The thermostat passes if the result is within four errors of 1.",
  ],
  mistakes: {
    "no-factor-two": "The ratio is twice too large. The canonical variance is 2T²/f, not T²/f.",
    "t-not-squared":
      "The canonical variance is 2T²/f, not 2T/f: the spread is ΔT = T√(2/f), which has the unit of a temperature.",
    "spread-not-variance":
      "That is the ratio of the standard deviations. The exercise asks for the variances.",
    "ignores-correlation":
      "That error bar treats the samples as independent. Neighbours are alike, so there is less information than it seems.",
    "one-sided":
      "Fluctuations that are too large are not canonical either. Test the size of the deviation, not its sign.",
  },
  checks: [
    {
      name: "measures the ratio",
      points: 4,
      run(answer, random): void {
        for (const ratio of [
          random.uniform(0.4, 0.7),
          random.uniform(0.05, 0.12),
          1,
          random.uniform(1.3, 1.6),
        ])
          tryRatio(answer, sample(random, 2, ratio));
      },
    },
    {
      name: "gives an honest error bar",
      points: 3,
      run(answer, random): void {
        for (const [memory, ratio] of [
          [0.1, 1],
          [20, 1],
          [5, 0.2],
        ]) {
          // An error bar is itself noisy, so the middle one of five is judged.
          const tries = Array.from({ length: 5 }, () => sample(random, memory, ratio))
            .map((each) => ({
              ...each,
              actual: answer.varianceRatio([...each.temperatures], each.f)?.error,
            }))
            .sort((a, b) => a.actual / a.error - b.actual / b.error);
          const { temperatures, f, error, naiveError, actual } = tries[2];
          expectThat(actual > error / 2 && actual < 2 * error, {
            input: `${call("varianceRatio", temperatures, f)}.error`,
            expected: `${error.toPrecision(2)}, within a factor of 2`,
            actual,
            mistakes: { "ignores-correlation": Math.abs(actual / naiveError - 1) < 0.3 },
          });
        }
      },
    },
    {
      name: "tells canonical thermostats from others",
      points: 3,
      run(answer, random): void {
        const judge = ({ temperatures, f }: Sample): { input: string; actual: boolean } => ({
          input: call("isCanonical", temperatures, f),
          actual: answer.isCanonical(temperatures, f),
        });
        for (const ratio of [
          0,
          random.uniform(0.2, 0.4),
          random.uniform(0.6, 0.7),
          random.uniform(1.5, 2),
        ]) {
          const verdict = judge(sample(random, 3, ratio));
          expectThat(verdict.actual === false, {
            ...verdict,
            expected: `false: the variance is ${ratio.toFixed(2)} of the canonical one`,
            mistakes: { "one-sided": ratio > 1 && verdict.actual === true },
          });
        }
        // A sound test rejects a canonical series now and then, so two false alarms are allowed.
        const alarms = Array.from({ length: 8 }, () => judge(sample(random, 20))).filter(
          ({ actual }) => actual !== true,
        );
        expectThat(alarms.length <= 2, {
          ...alarms[0],
          expected: "true: this series is canonical",
        });
        tryLimit(answer, random, 20, -2.5);
        tryLimit(answer, random, 0.1, -4.5);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
