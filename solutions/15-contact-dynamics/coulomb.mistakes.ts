import type { MistakeEdits } from "statphys/grading";

export default {
  "no-turning": { replace: "(2 / 7) * mass", with: "mass" },
  "always-sliding": { replace: "size <= limit", with: "size === 0" },
  "square-cone": { replace: "(R * limit) / size", with: "Math.max(-limit, Math.min(limit, R))" },
  pulls: {
    replace: "return [...friction, normal]",
    with: "return [...friction, (-mass * free[2]) / dt]",
  },
} satisfies MistakeEdits;
