import type { MistakeEdits } from "statphys/grading";

export default {
  "new-bond": { replace: "const r = old;", with: "const r = s;" },
  linearised: { replace: "(Math.sqrt(sr * sr + rr * gap) - sr) / rr", with: "gap / (2 * sr)" },
  "far-root": { replace: "(Math.sqrt(", with: "(-Math.sqrt(" },
  "equal-shares": { replace: "masses[1] / (masses[0] + masses[1])", with: "0.5" },
  "shares-swapped": { replace: "share = masses[1]", with: "share = masses[0]" },
} satisfies MistakeEdits;
