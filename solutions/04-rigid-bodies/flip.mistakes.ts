import type { MistakeEdits } from "statphys/grading";

export default {
  "no-root": { replace: "Math.sqrt(", with: "(" },
  unsorted: { replace: ".sort((a, b) => a - b)", with: "" },
  "base-ten": { replace: "Math.log)", with: "Math.log10)" },
  "whole-record": { replace: "wobble.findIndex((share) => share > 1e-2)", with: "wobble.length" },
  "sorted-as-text": { replace: ".sort((a, b) => a - b)", with: ".sort()" },
  "per-sample": { replace: "times.slice(from, to)", with: "[...times.keys()].slice(from, to)" },
} satisfies MistakeEdits;
