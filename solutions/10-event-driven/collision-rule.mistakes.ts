import type { MistakeEdits } from "statphys/grading";

export default {
  "plus-sign": { replace: "-2 * mu", with: "2 * mu" },
  "half-impulse": { replace: "-2 * mu", with: "-mu" },
  "normal-not-unit": { replace: " / (a.radius + b.radius)", with: "" },
  "equal-masses": { replace: "  const mu =", with: "  a.mass = b.mass;\n  const mu =" },
} satisfies MistakeEdits;
