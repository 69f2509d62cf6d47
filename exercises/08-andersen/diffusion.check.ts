import { fccLattice, squareLattice, type Random } from "statphys/core";
import { andersen, idealGas, MolecularDynamics } from "statphys/md";
import { fitLine } from "statphys/stats";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./diffusion.js";

export interface Film {
  dimension: number;
  frames: number;
  /** The collisions of a particle from one frame to the next. */
  hits: number;
  mass?: number;
  rate?: number;
}

/** In an ideal gas under Andersen's thermostat, D = T/mν. */
export function tryDiffusion(answer: typeof Answer, film: Film, random: Random): void {
  const { dimension, hits, mass = 1, rate = random.uniform(2.5, 3) } = film;
  const [temperature, seed] = [random.uniform(8, 12), random.integer(0, 1e9)];
  const matter = { density: 1, mass, temperature, seed };
  const gas =
    dimension === 2
      ? squareLattice({ cells: 80, ...matter })
      : fccLattice({ cells: 10, ...matter });
  const interval = hits / rate;
  const md = new MolecularDynamics(gas, {
    potential: idealGas(),
    thermostat: andersen({ temperature, rate, seed: seed + 1 }),
    dt: interval / 2,
  });
  const { frames } = md.run({ steps: 2 * film.frames, every: 2, record: ["frames"] });
  const [D, actual] = [temperature / (mass * rate), answer.diffusion(frames, interval)];
  const isNear = (value: number, share = 0.1): boolean => Math.abs(actual / value - 1) <= share;
  expectThat(isNear(D), {
    input: call("diffusion", `${frames.length} frames in ${dimension} dimensions`, interval),
    expected: `${D.toPrecision(3)}, to 10 %`,
    actual,
    mistakes: {
      "six-in-a-plane": dimension === 2 && isNear((2 * D) / 3),
      "per-frame": isNear(D * interval, 0.08),
      "too-early": actual > 0.21 * D && actual < 0.6 * D,
    },
  });
}

export function tryWithoutBath(
  answer: typeof Answer,
  rates: number[],
  random: Random,
  D = random.uniform(0.05, 0.1),
  slope = random.uniform(1.5, 3),
): void {
  const coefficients = rates.map((rate) => 1 / (1 / D + slope * rate));
  expectClose({
    input: call("withoutBath", rates, coefficients),
    expected: D,
    actual: answer.withoutBath([...rates], [...coefficients]),
    tolerance: 1e-5 * D,
    mistakes: { "a-friction": 1 / D, "line-in-d": fitLine(rates, coefficients).intercept.mean },
  });
}

export default {
  number: 3,
  title: "Diffusion",
  forbidden: ["meanSquaredDisplacement", "velocityAutocorrelation"],
  hints: [
    "Average |r(t) − r(0)|² over the particles. At late times it grows as 2dDt.",
    "At early times particles fly freely, and it grows as t². Take the slope between frame 10 and the last one.",
    'For withoutBath, fit a line to 1/D against the rate, with fitLine from "statphys/stats". Its intercept is 1/D₀.',
  ],
  mistakes: {
    "per-frame": "That is per frame, not per unit of time. Frame n is at the time n × interval.",
    "too-early":
      "That is far too small. Over a frame or two a particle still flies freely, so take the slope at later times. If you do, check the factor: |Δr|² grows as 2dDt, but one component as 2Dt.",
    "six-in-a-plane": "The law is 2dDt, which is 4Dt in a plane, not 6Dt.",
    "a-friction": "That is the intercept, 1/D₀. Turn it over.",
    "line-in-d": "D itself is not a straight line in the rate. Frictions add, so fit 1/D.",
  },
  checks: [
    {
      name: "in space",
      points: 4,
      run(answer, random): void {
        tryDiffusion(answer, { dimension: 3, frames: 95, hits: 0.5 }, random);
      },
    },
    {
      name: "in a plane",
      points: 3,
      run(answer, random): void {
        tryDiffusion(answer, { dimension: 2, frames: 115, hits: 0.5 }, random);
      },
    },
    {
      name: "without the bath",
      points: 3,
      run(answer, random): void {
        for (const rates of [
          [1, 2, 4],
          [1, 3, 5, 10],
        ])
          tryWithoutBath(answer, rates, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
