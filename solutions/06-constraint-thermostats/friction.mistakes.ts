import type { MistakeEdits } from "statphys/grading";

export default {
  euler: { replace: "-Math.expm1(-xi * dt)", with: "xi * dt" },
  "force-undamped": { replace: "(loss / xi) * force", with: "dt * force" },
  "zero-over-zero": { replace: "if (xi === 0) return p + force * dt;", with: "" },
  cancellation: { replace: "-Math.expm1(-xi * dt)", with: "1 - Math.exp(-xi * dt)" },
  "twice-as-fast": { replace: "(2 * tau)", with: "tau" },
  overflow: {
    replace: "p - loss * p + (loss / xi) * force",
    with: "Math.exp(-xi * dt) * (p + (Math.expm1(xi * dt) / xi) * force)",
  },
} satisfies MistakeEdits;
