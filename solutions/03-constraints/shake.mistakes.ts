import type { MistakeEdits } from "statphys/grading";

export default {
  "two-bonds": {
    replace: "const j = (i + 1) % 3;",
    with: "const j = (i + 1) % 3;\nif (i === 1) continue;",
  },
  "too-few-sweeps": { replace: "sweep < 500", with: "sweep < 1" },
  "new-bond": { replace: "const r = old;", with: "const r = s;" },
  "no-masses": { replace: "[1 / masses[i], 1 / masses[j]]", with: "[1, 1]" },
} satisfies MistakeEdits;

export const equivalent = {
  "dot: sum + x * b[k] → sum - x * b[k]": "The sign cancels in g.",
  "shakeWater: sweep < 500 → sweep <= 500": "It has long converged.",
};
