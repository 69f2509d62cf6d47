import type { MistakeEdits } from "statphys/grading";

export default {
  "half-as-fast": { replace: "-2 * gamma", with: "-gamma" },
  harmonic: { replace: "return near * target;", with: "return 2 * target - start;" },
  "first-root": { replace: "start < target ?", with: "start > target ?" },
} satisfies MistakeEdits;
