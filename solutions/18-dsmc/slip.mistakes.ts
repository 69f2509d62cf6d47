import type { MistakeEdits } from "statphys/grading";

export default {
  "no-slip": {
    replace: "flow.stress / shearRate(flow)",
    with: "(flow.stress * flow.gap) / flow.speed",
  },
  "with-layers": { replace: "< 0.25", with: "< 0.5" },
  "both-walls": { replace: "flow.gap) / 2", with: "flow.gap)" },
} satisfies MistakeEdits;

export const equivalent = {
  "shearRate: Math.abs(x[n] / gap - 0.5) < 0.25 → Math.abs(x[n] / gap - 0.5) <= 0.25":
    "The two bins that this adds are on the ends of the middle half, and so on the line.",
};
