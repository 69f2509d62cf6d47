import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./friction.js";

export function tryStep(answer: typeof Answer, xi: number, random: Random): void {
  const [p, force, dt] = [random.uniform(1, 3), random.uniform(-9, -6), random.uniform(0.3, 0.6)];
  // Taylor's series, in which each derivative is −ξ times the one before.
  let expected = p;
  for (let n = 1, term = (force - xi * p) * dt; n < 60; term *= (-xi * dt) / ++n) expected += term;
  expectStep(answer, [p, force, xi, dt], expected);
}

/** Where the momenta are larger than 1, the 10⁻⁹ is a share of them. */
export function expectStep(
  answer: typeof Answer,
  [p, force, xi, dt]: number[],
  expected: number,
): void {
  const actual = answer.frictionStep(p, force, xi, dt);
  const size = Math.max(
    1,
    Math.abs(p) + Math.abs(force) * Math.min(dt, 1 / Math.abs(xi)),
    Math.abs(expected),
  );
  const isNear = (value: number, tolerance = 1e-9 * size): boolean =>
    typeof actual === "number" && Math.abs(actual - value) < tolerance;
  expectThat(isNear(expected), {
    input: call("frictionStep", p, force, xi, dt),
    expected: String(expected),
    actual,
    mistakes: {
      euler: isNear(p + (force - xi * p) * dt),
      "force-undamped": isNear(p * Math.exp(-xi * dt) + force * dt),
      "zero-over-zero": xi === 0 && Number.isNaN(actual),
      cancellation: Math.abs(xi) < 1e-6 && isNear(expected, 0.1),
    },
  });
}

/** So strong a friction leaves nothing of p: it balances the force. */
function tryStrong(answer: typeof Answer, xi: number, random: Random): void {
  const [p, force, dt] = [random.uniform(1, 3), random.uniform(-9, -6), random.uniform(0.3, 0.6)];
  expectClose({
    input: call("frictionStep", p, force, xi, dt),
    expected: force / xi,
    actual: answer.frictionStep(p, force, xi, dt),
    tolerance: 1e-8,
    mistakes: xi * dt > 700 ? { overflow: NaN } : {},
  });
}

export function tryBerendsen(
  answer: typeof Answer,
  now: number,
  target: number,
  tau: number,
): void {
  const xi = answer.berendsenFriction(now, target, tau);
  const rate = (target - now) / tau;
  expectClose({
    input: `d𝒯/dt under the friction ${call("berendsenFriction", now, target, tau)}`,
    expected: rate,
    actual: typeof xi === "number" ? -2 * xi * now : xi,
    tolerance: 1e-9 * Math.abs(rate) + (1e-14 * now) / tau,
    mistakes: { "twice-as-fast": 2 * rate },
  });
}

export default {
  number: 2,
  title: "A friction step",
  forbidden: ["berendsen"],
  hints: [
    "The momentum relaxes towards force/ξ, and the gap shrinks by exp(−ξ dt).",
    "That formula divides 1 − exp(−ξ dt) by ξ. Treat ξ = 0 apart, and for a tiny ξ use Math.expm1(x), which is eˣ − 1 without the loss of digits.",
    "𝒯 goes with p², so a friction ξ makes d𝒯/dt = −2ξ𝒯.",
  ],
  mistakes: {
    euler:
      "That is Euler's step, right only while ξ dt is small. Solve the equation: it has an exponential.",
    "force-undamped":
      "The friction also acts on what the force adds during the step, so that is less than force × dt.",
    "zero-over-zero":
      "At ξ = 0 your formula is 0/0. Without friction, the answer is p + force × dt.",
    cancellation: "For a tiny ξ, 1 − exp(−ξ dt) keeps only a few digits. Use Math.expm1.",
    "twice-as-fast": "That relaxes twice too fast. 𝒯 goes with p², so γ = 1/(2τ).",
    overflow: "For a large ξ, exp(+ξ dt) is Infinity. Write the result with exp(−ξ dt) alone.",
  },
  checks: [
    {
      name: "a friction of either sign",
      points: 4,
      run(answer, random): void {
        for (const sign of [1, -1, 1, -1]) tryStep(answer, sign * random.uniform(1, 3), random);
        for (const xi of [200, 1e4]) tryStrong(answer, xi, random);
      },
    },
    {
      name: "a friction of zero, or nearly",
      points: 3,
      run(answer, random): void {
        for (const xi of [0, 1e-12, -1e-11]) tryStep(answer, xi, random);
      },
    },
    {
      name: "Berendsen's friction",
      points: 3,
      run(answer, random): void {
        for (const sign of [1, -1, 1, -1]) {
          const now = random.uniform(1.5, 3);
          tryBerendsen(
            answer,
            now,
            now * random.uniform(1.2, 1.8) ** sign,
            random.uniform(0.1, 0.4),
          );
        }
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
