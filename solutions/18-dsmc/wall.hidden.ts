import type { Random } from "statphys/core";
import { mean } from "statphys/stats";
import { call, expectClose, expectThat, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./wall.js";

type Wall = [mass: number, T: number, wallSpeed: number];

/** Six standard errors, for numbers whose variance is known. */
function expectMean(input: string, values: number[], expected: number, variance: number): void {
  const tolerance = 6 * Math.sqrt(variance / values.length);
  expectClose({ input: `the mean of ${input}`, expected, actual: mean(values), tolerance });
}

/** The velocities are in units of √(T/m), and relative to the wall. */
function expectMoments(input: string, velocities: number[][]): void {
  const [x, y, z] = [0, 1, 2].map((k) => velocities.map((v) => v[k]));
  const squares = (values: number[]): number[] => values.map((v) => v * v);
  expectMean(`x ${input}`, x, Math.sqrt(Math.PI / 2), 2 - Math.PI / 2);
  expectMean(`x² ${input}`, squares(x), 2, 4);
  for (const [name, values] of Object.entries({ y, z })) {
    expectMean(`${name} ${input}`, values, 0, 1);
    expectMean(`${name}² ${input}`, squares(values), 1, 2);
  }
}

/** The walls take turns, so that nothing may be kept from one for the next. Returns all the velocities. */
function tryWalls(answer: typeof Answer, random: Random, walls: Wall[], each: number): number[][] {
  const draws = walls.map((): number[][] => []);
  for (let n = 0; n < each; n++)
    walls.forEach(([mass, T, wallSpeed], w) => {
      const [v, thermal] = [answer.emit(mass, T, wallSpeed, random), Math.sqrt(T / mass)];
      draws[w].push([v[0] / thermal, (v[1] - wallSpeed) / thermal, v[2] / thermal]);
    });
  walls.forEach((wall, w) => {
    const input = `over many calls of ${call("emit", ...wall, random)}, in units of √(T/m) and relative to the wall`;
    const odd = draws[w].find((v) => !(v[0] >= 0 && v.every(Number.isFinite)));
    expectThat(!odd, {
      input: `each velocity ${input}`,
      expected: "towards positive x",
      actual: odd,
    });
    expectMoments(input, draws[w]);
  });
  return draws.flat();
}

/** 0.27 % of a Gaussian lie beyond 3, and as many of the normal speeds beyond 3.44: here about 160. */
function expectTails(input: string, velocities: number[][]): void {
  const counts = [3.44, 3, 3].map(
    (limit, k) => velocities.filter((v) => Math.abs(v[k]) > limit).length,
  );
  expectThat(Math.min(...counts) > 50, {
    input: `how many of ${velocities.length} molecules are beyond 3.44, 3 and 3 along x, y and z, ${input}`,
    expected: `about ${Math.round(0.0027 * velocities.length)} each`,
    actual: counts,
  });
}

export default {
  "a wall at rest"(answer, random): void {
    const velocities = tryWalls(
      answer,
      random,
      [
        [1, 1e-20, 0],
        [1, 1, 0],
        [1, 1e20, 0],
      ],
      20_000,
    );
    expectMoments("in units of √(T/m)", velocities);
    expectTails("in units of √(T/m)", velocities);
  },
  "heavy molecules"(answer, random): void {
    // The first is argon at room temperature, in kilograms and joules.
    tryWalls(
      answer,
      random,
      [
        [6.6e-26, 4e-21, 0],
        [0.05, 1, 0],
        [1e10, 2, 0],
      ],
      3000,
    );
  },
  "a wall that slides"(answer, random): void {
    tryWalls(
      answer,
      random,
      [
        [0.05, 2, -7],
        [5, 0.3, 1e4],
        [1, 1e-20, 1e-10],
        [2, 3, 0.3],
      ],
      3000,
    );
  },
} satisfies HiddenChecks<typeof Answer>;
