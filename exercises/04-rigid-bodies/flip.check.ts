import type { Random } from "statphys/core";
import { RigidBody } from "statphys/rigid";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./flip.js";

export interface Toss {
  moments: number[];
  omega: number;
  time: number[];
  wobble: number[];
  /** The growth rate, from the record itself. */
  rate: number;
}

/** With `settling` near 1, the first wobble is nearly of the kind that dies away, and so it takes longer to grow. */
export function toss(
  random: Random,
  moments = [random.uniform(1.7, 2), random.uniform(2.7, 3), random.uniform(4, 4.4)],
  omega = random.uniform(1.5, 3),
  settling = 0,
): Toss {
  const [I1, I2, I3] = moments;
  const third = settling * Math.sqrt((I1 * (I2 - I1)) / (I3 * (I3 - I2)));
  const bodySpin = [1e-7 * omega, omega, 1e-7 * third * omega];
  const body = new RigidBody({ moments, bodySpin }, { dt: 0.02 / omega });
  const offAxis = ({ bodySpin: [a, , c] }: RigidBody): number =>
    Math.hypot(I1 * a, I3 * c) / (I2 * omega);
  const { time, wobble } = body.run({ steps: 9000, every: 5, observe: { wobble: offAxis } });
  const n = wobble.findIndex((share) => share > 3e-4);
  return {
    moments,
    omega,
    time,
    wobble,
    rate: Math.log(wobble[n + 1] / wobble[n]) / (time[1] - time[0]),
  };
}

function tryTheory(answer: typeof Answer, order: number[], random: Random, unit = 1): void {
  const { moments, omega, rate } = toss(random);
  const given = order.map((k) => unit * moments[k]);
  const actual = answer.growthRate([...given], omega);
  expectClose({
    input: call("growthRate", given, omega),
    expected: rate,
    actual,
    tolerance: 1e-3 * rate,
    mistakes: {
      "no-root": rate ** 2 / omega,
      ...(order[1] !== 1 && { [unit === 1 ? "unsorted" : "sorted-as-text"]: NaN }),
    },
  });
}

export function tryMeasure(answer: typeof Answer, { time, wobble, rate }: Toss): void {
  const actual = answer.measureGrowth([...time], [...wobble]);
  const isNear = (value: number): boolean =>
    typeof actual === "number" && Math.abs(actual / value - 1) <= 0.03;
  expectThat(isNear(rate), {
    input: call("measureGrowth", time, wobble),
    expected: `${rate.toPrecision(4)}, to 3 %`,
    actual,
    mistakes: {
      "base-ten": isNear(rate / Math.LN10),
      "per-sample": isNear(rate * (time[1] - time[0])),
      "whole-record": Math.abs(actual) < 0.3 * rate,
    },
  });
}

export default {
  number: 3,
  title: "The flip",
  forbidden: [],
  hints: [
    "Sort a copy of the moments with sort((a, b) => a − b), and use the γ² of the lecture.",
    "Exponential growth is a straight line in ln(wobble) against time, but only for part of the record. Plot it to see which.",
    'Take the first rise, from 10⁻⁵ to 10⁻², say. findIndex gives its ends, and fitLine from "statphys/stats" its slope.',
  ],
  mistakes: {
    "no-root": "The formula gives γ²/ω². Take its root.",
    unsorted:
      "The moments come in any order, and with the wrong one in the middle, γ² is negative. Sort them.",
    "base-ten": "That is the rate of growth in powers of ten. Use the natural logarithm, Math.log.",
    "whole-record":
      "That is far too slow. After the flip the wobble falls again, so fit only the first rise.",
    "sorted-as-text":
      "sort() alone compares numbers as text, and puts 12 before 5. Use sort((a, b) => a − b).",
    "per-sample": "That is the growth per sample. Divide by the time between the samples.",
  },
  checks: [
    {
      name: "the rate in theory",
      points: 3,
      run(answer, random): void {
        tryTheory(answer, [0, 1, 2], random);
      },
    },
    {
      name: "with the moments in any order",
      points: 2,
      run(answer, random): void {
        for (const order of [
          [1, 0, 2],
          [0, 2, 1],
        ])
          tryTheory(answer, order, random);
        tryTheory(answer, [1, 2, 0], random, 3); // moments on both sides of 10
      },
    },
    {
      name: "the rate from a record",
      points: 5,
      run(answer, random): void {
        tryMeasure(answer, toss(random));
        tryMeasure(answer, toss(random, [2, 3, 4], random.uniform(1.5, 3), 0.85));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
