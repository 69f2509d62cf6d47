import type { MistakeEdits } from "statphys/grading";

export default {
  "no-volume": { replace: "(T * mean(volumes))", with: "T" },
  "no-temperature": { replace: "(T * mean(volumes))", with: "mean(volumes)" },
  "bare-slope": { replace: " / densities[index]", with: "" },
  "whole-range": { replace: "[index - 1, index + 1]", with: "[0, pressures.length - 1]" },
  "one-sided": { replace: "[index - 1, index + 1]", with: "[index, index + 1]" },
} satisfies MistakeEdits;
