import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./compressibility.js";

/** An ideal gas has Gamma-distributed volumes, and κ = 1/P exactly. */
function tryFluctuations(answer: typeof Answer, count: number, random: Random): void {
  const [T, P] = [random.uniform(1.6, 2.5), random.uniform(0.2, 0.5)];
  const volumes = Array.from({ length: 50_000 }, () => (T / P) * random.gamma(count));
  const [kappa, V] = [1 / P, (count * T) / P];
  const actual = answer.fromFluctuations(volumes, T);
  const times = (factor: number): number =>
    Math.abs(actual / (factor * kappa) - 1) < 0.05 ? actual : factor * kappa;
  expectClose({
    input: call("fromFluctuations", volumes, T),
    expected: kappa,
    actual,
    tolerance: 0.05 * kappa,
    mistakes: { "no-volume": times(V), "no-temperature": times(T) },
  });
}

/** A liquid whose stiffness is 1/κ = B + 7P. */
function tryIsotherm(answer: typeof Answer, index: number, random: Random): void {
  const [stiffness, density, spacing] = [
    random.uniform(2.5, 3.5),
    random.uniform(1.4, 1.6),
    random.uniform(0.15, 0.2),
  ];
  const pressures = Array.from({ length: 15 }, (_, n) => 0.3 + n * spacing);
  const densities = pressures.map((P) => density * (1 + (7 * P) / stiffness) ** (1 / 7));
  const kappa = 1 / (stiffness + 7 * pressures[index]);
  const chord = (from: number, to: number): number =>
    (densities[to] - densities[from]) / ((to - from) * spacing * densities[index]);
  expectClose({
    input: call("fromIsotherm", pressures, densities, index),
    expected: kappa,
    actual: answer.fromIsotherm(pressures, densities, index),
    tolerance: 0.03 * kappa,
    mistakes: {
      "bare-slope": kappa * densities[index],
      "whole-range": chord(0, 14),
      "one-sided": chord(index, index + 1),
    },
  });
}

export default {
  number: 3,
  title: "Compressibility",
  forbidden: [],
  hints: [
    'var V = T⟨V⟩κ. mean and variance come from "statphys/stats".',
    "With ρ = N/V, κ = (∂ρ/∂P)/ρ.",
    "On a curve, the slope from the point before to the point after is far better than the slope to one side.",
  ],
  mistakes: {
    "no-volume": "That is −∂V/∂P, which grows with the system. Divide by the mean volume.",
    "no-temperature": "The variance is T⟨V⟩κ, so divide by T too.",
    "bare-slope":
      "That is ∂ρ/∂P. The compressibility is the relative change: divide by the density.",
    "whole-range":
      "That is the slope from end to end, but the liquid stiffens along the way. Use the two neighbours of the index.",
    "one-sided":
      "The slope to the next point belongs half a step further on. Take it from the point before to the point after.",
  },
  checks: [
    {
      name: "from the fluctuations",
      points: 5,
      run(answer, random): void {
        tryFluctuations(answer, random.integer(50, 300), random);
      },
    },
    {
      name: "from an isotherm",
      points: 5,
      run(answer, random): void {
        for (const index of [1, 3, 12]) tryIsotherm(answer, index, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
