import type { MistakeEdits } from "statphys/grading";

export default {
  "half-as-fast": { replace: "-2 * gamma", with: "-gamma" },
  harmonic: { replace: "return near * target;", with: "return 2 * target - start;" },
  "first-root": { replace: "start < target ?", with: "start > target ?" },
} satisfies MistakeEdits;

export const equivalent = {
  "hooverTurningPoint: start < target → start <= target":
    "Without a jump, either side gives the target.",
  "hooverTurningPoint: n < 100 → n <= 100": "It has long converged.",
  "hooverTurningPoint: height(middle) < height(start / target) → height(middle) <= height(start / target)":
    "At the root itself, either half will do.",
};
