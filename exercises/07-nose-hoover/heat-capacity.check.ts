import type { Random } from "statphys/core";
import { variance, type Estimate } from "statphys/stats";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./heat-capacity.js";

interface Case {
  input: string;
  result: Estimate | undefined;
  /** What this very series gives. */
  capacity: number;
  /** The scatter of that between series, and what it would be without correlation. */
  error: number;
  naive: number;
  T: number;
  count: number;
}

export interface System {
  T?: number;
  count?: number;
  length?: number;
  /** The mean energy of an atom, in units of T. */
  level?: number;
}

/** Gaussian energies, each of which keeps the share `memory` of the deviation before it. */
export function measure(
  answer: typeof Answer,
  memory: number,
  random: Random,
  system: System = {},
): Case {
  const {
    T = random.uniform(1.6, 2.5),
    count = random.integer(30, 300),
    length = 60_000,
    level = -1.5,
  } = system;
  const spread = T * Math.sqrt(count * random.uniform(2, 3));
  let deviation = random.normal();
  const energies = Array.from({ length }, () => {
    deviation = memory * deviation + Math.sqrt(1 - memory ** 2) * random.normal();
    return level * T * count + spread * deviation;
  });
  const capacity = variance(energies) / (count * T * T);
  const naive = capacity * Math.sqrt(2 / length);
  const error = naive * Math.sqrt((1 + memory ** 2) / (1 - memory ** 2));
  return {
    input: call("capacityPerAtom", energies, T, count),
    result: answer.capacityPerAtom(energies, T, count),
    capacity,
    error,
    naive,
    T,
    count,
  };
}

export function expectMean({ input, result, capacity, error, T, count }: Case): void {
  expectClose({
    input: `the mean of ${input}`,
    expected: capacity,
    actual: result?.mean,
    tolerance: 2 * error, // sound estimators differ by less than their error
    mistakes: { "one-power": capacity * T, "whole-system": capacity * count },
  });
}

export function expectError({ input, result, error, naive }: Case): void {
  const isWithin = (value: number, factor: number): boolean =>
    Math.abs(Math.log((result?.error ?? NaN) / value)) < Math.log(factor);
  expectThat(isWithin(error, 2), {
    input: `the error of ${input}`,
    expected: `${error.toPrecision(2)}, within a factor of 2`,
    actual: result?.error,
    mistakes: { uncorrelated: isWithin(naive, 1.3) },
  });
}

function tryError(answer: typeof Answer, memory: number, random: Random): void {
  const tries = Array.from({ length: 5 }, () => measure(answer, memory, random));
  tries.forEach(expectMean);
  // An error bar is itself noisy, so the middle one of five is judged.
  const share = ({ result, error }: Case): number => (result?.error ?? NaN) / error;
  expectError(tries.sort((a, b) => share(a) - share(b))[2]);
}

export default {
  number: 3,
  title: "Heat capacity",
  forbidden: ["heatCapacity", "estimateVariance"],
  hints: [
    "C_V = ⟨(E − ⟨E⟩)²⟩/T² for the whole system.",
    "That is the mean of a new series, (E − ⟨E⟩)²/(N T²). So its error is the error of a mean.",
    "estimate() of that series allows for the correlation, and returns just the { mean, error } that you need.",
  ],
  mistakes: {
    "one-power": "The variance is divided by T², not by T.",
    "whole-system":
      "That is the heat capacity of the whole system. Divide by the number of atoms, once.",
    uncorrelated:
      "That error treats the samples as independent, and is far too small. Average over blocks, as estimate does.",
  },
  checks: [
    {
      name: "the heat capacity",
      points: 5,
      run(answer, random): void {
        expectMean(measure(answer, 0.9, random));
      },
    },
    {
      name: "its error",
      points: 5,
      run(answer, random): void {
        tryError(answer, 0.95, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
