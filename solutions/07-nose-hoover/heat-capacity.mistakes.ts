import type { MistakeEdits } from "statphys/grading";

export default {
  "one-power": { replace: "count * T * T", with: "count * T" },
  "whole-system": { replace: "count * T * T", with: "T * T" },
  uncorrelated: {
    replace: "estimate(terms).error",
    with: "mean(terms) * Math.sqrt(2 / terms.length)",
  },
} satisfies MistakeEdits;
