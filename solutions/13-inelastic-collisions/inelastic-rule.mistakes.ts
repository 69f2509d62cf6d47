import type { MistakeEdits } from "statphys/grading";

export default {
  "r-for-e": { replace: "Math.sqrt(r)", with: "r" },
  "scaled-impulse": { replace: "(1 + Math.sqrt(r))", with: "(2 * Math.sqrt(r))" },
  "opposite-spins": { replace: "(2 * grip)", with: "(2 * sign * grip)" },
} satisfies MistakeEdits;
