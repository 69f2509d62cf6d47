import type { MistakeEdits } from "statphys/grading";

export default {
  "energy-ratio": { replace: "slope / 2", with: "slope" },
  "no-radius": { replace: "height - radius", with: "height" },
  "first-bounce-only": { replace: "heights.map(", with: "heights.slice(0, 2).map(" },
} satisfies MistakeEdits;
