import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./cooling-time.js";

interface Curve {
  tau: number;
  first: number;
  /** The last time, over τ. */
  span: number;
  count: number;
  /** The times are in proportion to this power of their index. */
  power: number;
}

const CURVES: Curve[] = [
  { tau: 1e-10, first: 1e-10, span: 2, count: 150, power: 1 },
  { tau: 1e10, first: 1e10, span: 5, count: 1000, power: 1 },
  { tau: 0.7, first: 1, span: 5, count: 400, power: 2 },
];

/**
 * With a full percent of noise, a sound estimate can be unlucky. So it needs three more hits than misses,
 * and fails at four more misses than hits: once in 10⁸ times, if one in a hundred is a miss.
 */
function tryCurves(
  answer: typeof Answer,
  random: Random,
  { tau, first, span, count, power }: Curve,
): void {
  const times = Array.from({ length: count }, (_, n) => span * tau * (n / (count - 1)) ** power);
  for (let lead = 0; lead < 3;) {
    const temperatures = times.map(
      (t) => (first / (1 + t / tau) ** 2) * (1 + 0.01 * random.normal()),
    );
    const actual = answer.measureCoolingTime([...times], [...temperatures]);
    lead += Math.abs(actual / tau - 1) <= 0.05 ? 1 : -1;
    expectThat(lead > -4, {
      input: call("measureCoolingTime", times, temperatures),
      expected: `${tau}, within 5 %`,
      actual,
    });
  }
}

export default {
  "predicts the cooling time"(answer, random): void {
    for (const dimension of [1, 2, 3])
      for (const e of [0, 1e-3, random.uniform(), 1 - 1e-5])
        for (const rate of [1e-10, 1, 1e10])
          expectClose({
            input: call("predictCoolingTime", dimension, e, rate),
            expected: (2 * dimension) / ((1 - e) * (1 + e) * rate),
            actual: answer.predictCoolingTime(dimension, e, rate),
          });
  },
  "measures the cooling time"(answer, random): void {
    for (const curve of CURVES) tryCurves(answer, random, curve);
  },
} satisfies HiddenChecks<typeof Answer>;
