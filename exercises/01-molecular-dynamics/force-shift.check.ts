import { lennardJones } from "statphys/md";
import { call, expectClose, type Exercise, type Trial } from "statphys/grading";
import type * as Answer from "./force-shift.js";

export function tryEnergy(answer: typeof Answer, r: number, cutoff: number): void {
  const [smooth, shifted] = (["force-shift", "shift"] as const).map((truncation) =>
    lennardJones({ cutoff, truncation }).energy(r * r),
  );
  expectClose({
    input: call("energy", r * r, cutoff),
    expected: r < cutoff ? smooth : 0,
    actual: answer.energy(r * r, cutoff),
    tolerance: 1e-10 * Math.max(1, r < cutoff ? smooth : 0),
    mistakes: { "only-shifted": shifted, "slope-sign": 2 * shifted - smooth, "no-end": smooth },
  });
}

export function tryForce(answer: typeof Answer, r: number, cutoff: number): void {
  const [smooth, bare] = (["force-shift", "plain"] as const).map((truncation) =>
    lennardJones({ cutoff, truncation }).forceOverDistance(r * r),
  );
  expectClose({
    input: call("forceOverDistance", r * r, cutoff),
    expected: r < cutoff ? smooth : 0,
    actual: answer.forceOverDistance(r * r, cutoff),
    tolerance: 1e-9 * Math.max(1, r < cutoff ? smooth : 0),
    mistakes: {
      "force-not-shifted": bare,
      "not-over-r": smooth * r,
      "misprinted-power": bare * r ** 4 + smooth - bare,
      "no-end": smooth,
    },
  });
}

function aroundCutoff(attempt: typeof tryEnergy): Trial<typeof Answer> {
  return (answer, random) => {
    const cutoff = random.uniform(2, 3);
    for (const r of [cutoff - 0.3, cutoff + 0.3]) attempt(answer, r, cutoff);
  };
}

export default {
  number: 2,
  title: "The force-shifted potential",
  forbidden: ["lennardJones", "formulaPotential"],
  hints: [
    "Write two helpers of r first: u(r), and the force −u′(r) = 48r⁻¹³ − 24r⁻⁷. Here you do need r = Math.sqrt(r2).",
    "Differentiate the whole energy: the constant drops out, and the linear term leaves u′(r_c). So the force is the plain one, less its value at the cutoff.",
    "Both functions must go to 0 as r comes up to the cutoff. Print them at r2 = (cutoff − 0.001)² to see.",
  ],
  mistakes: {
    "only-shifted": "That is the shifted potential. The term −(r − r_c)u′(r_c) is missing.",
    "slope-sign":
      "The linear term has the wrong sign, which doubles the jump of the force. Remember that the force is −u′.",
    "force-not-shifted":
      "That is the plain force. Subtract its value at the cutoff, before you divide by r.",
    "not-over-r":
      "That is the force itself. Divide it by r, since it will multiply a vector of length r.",
    "misprinted-power":
      "Your powers are too high by r⁴. The gradient is −∇r⁻²ⁿ = 2n r⁻²⁽ⁿ⁺¹⁾ times the vector r; n − 1 is a misprint.",
    "no-end": "Beyond the cutoff the formula goes on, but the potential does not. Return 0 there.",
  },
  checks: [
    {
      name: "the energy",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 10; n++)
          tryEnergy(answer, random.uniform(0.9, 1.9), random.uniform(2, 3));
      },
    },
    {
      name: "the force",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 10; n++)
          tryForce(answer, random.uniform(0.9, 1.9), random.uniform(2, 3));
      },
    },
    { name: "the energy ends at the cutoff", points: 1, run: aroundCutoff(tryEnergy) },
    { name: "the force ends at the cutoff", points: 1, run: aroundCutoff(tryForce) },
  ],
} satisfies Exercise<typeof Answer>;
