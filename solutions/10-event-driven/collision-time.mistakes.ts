import type { MistakeEdits } from "statphys/grading";

export default {
  "second-root": { replace: "-b - Math.sqrt", with: "-b + Math.sqrt" },
  "no-approach-test": { replace: "b >= 0", with: "b === 0" },
  "no-miss-test": { replace: "if (discriminant < 0) return Infinity;", with: "" },
  "negative-time": { replace: "Math.max(0, ", with: "Math.max(-Infinity, " },
} satisfies MistakeEdits;

export const equivalent = {
  "collisionTime: discriminant < 0 → discriminant <= 0":
    "An exact graze changes no velocity, so it may count as a miss.",
};
