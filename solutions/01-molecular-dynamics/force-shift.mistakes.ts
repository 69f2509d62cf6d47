import type { MistakeEdits } from "statphys/grading";

export default {
  "only-shifted": { replace: " + (r - cutoff) * force(cutoff)", with: "" },
  "slope-sign": { replace: "+ (r - cutoff)", with: "- (r - cutoff)" },
  "force-not-shifted": { replace: "force(r) - force(cutoff)", with: "force(r)" },
  "not-over-r": { replace: ")) / r : 0", with: ")) : 0" },
  "misprinted-power": { replace: "(force(r) -", with: "(force(r) * r2 * r2 -" },
  "no-end": { replace: "if (r >= cutoff) return 0;", with: "" },
} satisfies MistakeEdits;

export const equivalent = {
  "energy: r >= cutoff → r > cutoff": "The formula is 0 at the cutoff.",
  "forceOverDistance: r < cutoff → r <= cutoff": "The formula is 0 at the cutoff.",
};
