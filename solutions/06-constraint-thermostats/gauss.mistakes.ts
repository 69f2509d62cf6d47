import type { MistakeEdits } from "statphys/grading";

export default {
  sign: { replace: "return power", with: "return -power" },
  "over-k": { replace: "power / twiceKinetic", with: "(2 * power) / twiceKinetic" },
  "equal-masses": { replace: "weight = 1 / mass", with: "weight = 1" },
} satisfies MistakeEdits;
