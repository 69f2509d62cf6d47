import type { MistakeEdits } from "statphys/grading";

export default {
  "per-frame": { replace: "(late - early) * interval", with: "late - early" },
  "too-early": { replace: "[10, frames.length - 1]", with: "[0, 2]" },
  "six-in-a-plane": { replace: "2 * dimension * time", with: "6 * time" },
  "a-friction": { replace: "return 1 / fitLine", with: "return fitLine" },
  "line-in-d": { replace: "1 / fitLine(rates, frictions)", with: "fitLine(rates, coefficients)" },
} satisfies MistakeEdits;
