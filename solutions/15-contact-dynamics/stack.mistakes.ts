import type { MistakeEdits } from "statphys/grading";

export default {
  "too-few-sweeps": { replace: "sweep < 20_000", with: "sweep < 10" },
  glued: { replace: "Math.max(0, wanted)", with: "wanted" },
  "weights-only": { replace: "velocity - g * dt", with: "-g * dt" },
  "an-impulse": { replace: "return forces;", with: "return forces.map((R) => R * dt);" },
} satisfies MistakeEdits;

export const equivalent = {
  "stackForces: sweep < 20_000 → sweep <= 20_000": "One more sweep only comes closer.",
};
