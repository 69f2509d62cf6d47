import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { collisionRate, haffTime } from "statphys/literature";
import type * as Answer from "./cooling-time.js";

function tryPrediction(answer: typeof Answer, random: Random, dimension: number): void {
  const fluid = {
    dimension,
    packingFraction: random.uniform(0.02, 0.3),
    temperature: random.uniform(0.5, 3),
  };
  const [restitution, rate] = [random.uniform(0.6, 0.95), collisionRate(fluid)];
  const expected = haffTime({ ...fluid, restitution });
  expectClose({
    input: call("predictCoolingTime", dimension, restitution, rate),
    expected,
    actual: answer.predictCoolingTime(dimension, restitution, rate),
    mistakes: { "no-factor-two": expected / 2, "speed-loss": expected * (1 + restitution) },
  });
}

export function tryMeasurement(answer: typeof Answer, random: Random, first: number): void {
  const [tau, span] = [random.uniform(5, 50), random.uniform(2, 5)];
  const times = Array.from({ length: 200 }, (_, n) => (n / 199) * span * tau);
  const temperatures = times.map(
    (t) => (first / (1 + t / tau) ** 2) * (1 + 0.005 * random.normal()),
  );
  const actual = answer.measureCoolingTime([...times], [...temperatures]);
  const isNear = (value: number): boolean => Math.abs(actual / value - 1) < 0.05;
  expectThat(isNear(tau), {
    input: call("measureCoolingTime", times, temperatures),
    expected: `${tau.toPrecision(4)}, within 5 %`,
    actual,
    mistakes: {
      "unit-temperature": isNear(tau * Math.sqrt(first)),
      "half-life": isNear(tau * (Math.SQRT2 - 1)),
    },
  });
}

export default {
  number: 3,
  title: "The cooling time",
  forbidden: ["haffTime"],
  hints: [
    "A collision costs (1 − e²)T on average, so dT/dt = −(1 − e²)ωT/d. Compare that with the slope of Haff's law at t = 0.",
    "To measure τ, find a function of T that Haff's law makes a straight line in t.",
    "1/√T = (1 + t/τ)/√T₀. Fit that line; τ is its intercept over its slope.",
  ],
  mistakes: {
    "no-factor-two":
      "That is T over its first rate of fall. Haff's law starts with the slope −2T₀/τ, so τ is twice as long.",
    "speed-loss":
      "A collision takes the share 1 − e² of the energy of the normal motion, not 1 − e.",
    "unit-temperature": "That would be right if T₀ were 1. The slope of 1/√T is 1/(τ√T₀).",
    "half-life": "That is when the temperature has halved. At t = τ it is down to a quarter.",
  },
  checks: [
    {
      name: "predicts the cooling time",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 6; n++) tryPrediction(answer, random, 2 + (n % 2));
      },
    },
    {
      name: "measures the cooling time",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryMeasurement(answer, random, random.uniform(2, 6));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
