import type { MistakeEdits } from "statphys/grading";

export default {
  "no-root": { replace: "Math.sqrt(", with: "(" },
  unsorted: { replace: ".sort((a, b) => a - b)", with: "" },
  "base-ten": { replace: "Math.log)", with: "Math.log10)" },
  "whole-record": { replace: "wobble.findIndex((share) => share > 1e-2)", with: "wobble.length" },
  "sorted-as-text": { replace: ".sort((a, b) => a - b)", with: ".sort()" },
  "per-sample": { replace: "times.slice(from, to)", with: "[...times.keys()].slice(from, to)" },
} satisfies MistakeEdits;

export const equivalent = {
  "measureGrowth: share > 1e-5 → share >= 1e-5": "Either end of the fit is a free choice.",
  "measureGrowth: share > 1e-2 → share >= 1e-2": "Either end of the fit is a free choice.",
};
