import type { MistakeEdits } from "statphys/grading";

export default {
  "not-delayed": { replace: "since + Math.min", with: "Math.min" },
  "upper-face-only": { replace: "(v > 0 ? 1 : 0)", with: "1" },
  "sector-from-position": { replace: "(sector[k] +", with: "(Math.floor(position[k] / width) +" },
  "zero-velocity": { replace: "if (v === 0) return Infinity;", with: "" },
} satisfies MistakeEdits;

export const equivalent = {
  "crossingTime: v > 0 → v >= 0": "A velocity of zero has returned already.",
};
