import type { MistakeEdits } from "statphys/grading";

export default {
  "too-few-sweeps": { replace: "sweep < 20_000", with: "sweep < 10" },
  glued: { replace: "Math.max(0, wanted)", with: "wanted" },
} satisfies MistakeEdits;
