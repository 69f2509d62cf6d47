// Each test is a claim that the lecture's prose makes.
import { lennardJonesLiquid } from "statphys/literature";
import { mean } from "statphys/stats";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "06-constraint-thermostats",
  `{ ours, bath, fixed, energies: [canonical, matched, naive].map((U) => estimate(U)), strays: [held, careless].map(furthest),
    damped: [[0.3, idealGas()], [2.4, idealGas()], [Math.SQRT2 / tau, idealGas()], [8, idealGas()], [3, potential]].map(([gain, forces]: any) => {
      let sum = 0;
      const law = friction((now, dt) => (sum += (dt * (now / T - 1)) / tau ** 2) + gain * (1 - T / now));
      const y = respond(forces === potential ? melt.particles : cold, law, forces).temperature;
      const peak = Math.max(...y);
      return { over: peak - T, under: T - Math.min(...y.slice(y.indexOf(peak))) };
    }) }`,
);
const within = ({ x, y }, from, to) => y.filter((_, n) => x[n] >= from && x[n] <= to);
const firstPeak = (trace) => trace.x[trace.y.indexOf(Math.max(...within(trace, 0, 2.5)))];

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("in the gas Gauss is there at once, Berendsen relaxes, and Hoover swings from 1 to 2.14", () => {
  const { Gauss, Berendsen, Hoover } = figures["jump-gas"];
  expect(Gauss.y).toEqual(Gauss.y.map(() => expect.closeTo(1.5, 12)));
  expect(Berendsen.y).toEqual(
    Berendsen.x.map((t) => expect.closeTo(1.5 - 0.5 * Math.exp(-2 * t), 2)),
  );
  expect(Math.max(...within(Hoover, 5, 8))).toBeCloseTo(2.14, 1.7);
  expect(Math.min(...within(Hoover, 5, 8))).toBeCloseTo(1, 2);
});

test("in the liquid both are slower, and the ringing is hardly damped", () => {
  const { Berendsen, Hoover } = figures["jump-liquid"];
  const lag = (trace) => 1.5 - mean(within(trace, 0.2, 1.2));
  expect(lag(Berendsen)).toBeGreaterThan(1.1 * lag(figures["jump-gas"].Berendsen));
  expect(firstPeak(Hoover)).toBeGreaterThan(firstPeak(figures["jump-gas"].Hoover));
  expect(Math.max(...within(Hoover, 5.5, 8))).toBeGreaterThan(1.9);
});

test("Gauss's law holds a mixture to rounding, and the misprint misses by tens of percent", () => {
  expect(values.strays[0]).toBeLessThan(1e-11);
  expect(values.strays[1]).toBeGreaterThan(0.2);
});

test("the potential energy is canonical with f − 1, in its mean and its distribution", () => {
  const [canonical, ...others] = values.energies;
  const [matched, naive] = others.map(({ mean, error }) => ({
    mean: mean - canonical.mean,
    error: Math.hypot(error, canonical.error),
  }));
  expect(matched).toAgreeWith(0);
  expect(naive.mean).toBeGreaterThan(8 * naive.error);
  const { bath, fixed } = values;
  const pulls = bath.density.flatMap((p, n) =>
    p > 0.005 ? (p - fixed.density[n]) / Math.hypot(bath.errors[n], fixed.errors[n]) : [],
  );
  expect(Math.sqrt(mean(pulls.map((pull) => pull ** 2)))).toBeLessThan(2);
});

test("the liquid has the published energy", () => {
  // At 2K/f = T, its positions are warmer by T/f.
  expect(values.ours).toAgreeWith(
    lennardJonesLiquid.energy - 1.5 + (lennardJonesLiquid.heatCapacity - 1.5) / 1497,
  );
});

test("every damping overshoots, and the ringing ends near √2/τ", () => {
  for (const { over } of values.damped) expect(over).toBeGreaterThan(0.01);
  const inGas = values.damped.slice(0, 4);
  expect(inGas.map(({ under }) => under > 1e-5)).toEqual([true, true, false, false]);
  expect(values.damped[4].under).toBeLessThan(0.1); // the liquid keeps only its fluctuations
});
