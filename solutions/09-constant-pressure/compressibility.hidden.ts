import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./compressibility.js";

/** Gaussian volumes that spread by a `share`, each of which keeps the part `memory` of the last deviation. */
function tryVolumes(
  answer: typeof Answer,
  { volume, share, T, memory }: Record<string, number>,
  random: Random,
): void {
  let deviation = random.normal();
  const volumes = Array.from({ length: 70_001 }, () => {
    deviation = memory * deviation + Math.sqrt(1 - memory ** 2) * random.normal();
    return volume * (1 + share * deviation);
  });
  const kappa = (volume * share ** 2) / T;
  expectClose({
    input: call("fromFluctuations", volumes, T),
    expected: kappa,
    actual: answer.fromFluctuations(volumes, T),
    tolerance: 0.05 * kappa,
  });
}

/** A density that goes as a `power` of 1 + P, so that κ = power/(1 + P). Pressures and densities are in some `unit`. */
function tryPower(
  answer: typeof Answer,
  power: number,
  { first, spacing, length, unit }: Record<string, number>,
  index: number,
): void {
  const reduced = Array.from({ length }, (_, n) => first + n * spacing);
  const pressures = reduced.map((P) => unit * P);
  const densities = reduced.map((P) => Math.sqrt(unit) * (1 + P) ** power);
  const kappa = power / (unit * (1 + reduced[index]));
  expectClose({
    input: call("fromIsotherm", pressures, densities, index),
    expected: kappa,
    actual: answer.fromIsotherm(pressures, densities, index),
    tolerance: 0.03 * kappa,
  });
}

export default {
  "from the fluctuations"(answer, random): void {
    tryVolumes(answer, { volume: 1e-6, share: 0.05, T: 1e-4, memory: 0 }, random);
    tryVolumes(answer, { volume: 1e9, share: 1e-5, T: 300, memory: 0.5 }, random);
  },
  "from an isotherm"(answer, random): void {
    for (const power of [1 / 7, 2]) {
      for (const unit of [1e-8, 1, 1e9])
        tryPower(answer, power, { first: 0, spacing: 0.2, length: 3, unit }, 1);
      for (const index of [1, random.integer(2, 18), 19])
        tryPower(answer, power, { first: -0.2, spacing: 0.1, length: 21, unit: 1 }, index);
      tryPower(answer, power, { first: 1, spacing: 1e-4, length: 7, unit: 1 }, 2);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
