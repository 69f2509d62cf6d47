import type { MistakeEdits } from "statphys/grading";

export default {
  "counted-twice": { replace: "found[bin] += 1", with: "found[bin] += 2" },
  "n-squared": { replace: "(count - 1)", with: "count" },
  "no-image": {
    replace: "minimumImage(x[d * i + k] - x[d * j + k], side)",
    with: "x[d * i + k] - x[d * j + k]",
  },
  "shell-in-a-plane": { replace: "d === 2 ?", with: "d === 0 ?" },
} satisfies MistakeEdits;

export const equivalent = {
  "radial: i < count → i <= count": "The further distances are NaN, and fall into no bin.",
};
