import type { MistakeEdits } from "statphys/grading";

export default {
  "uniform-angle": {
    replace: "random.uniform(-1, 1)",
    with: "Math.cos(random.uniform(0, Math.PI))",
  },
  "all-accepted": { replace: "random.uniform() * fastest >", with: "0 >" },
  "n-squared": { replace: "N * (N - 1)", with: "N * N" },
  "rounded-down": { replace: "fastest + random.uniform()", with: "fastest" },
} satisfies MistakeEdits;
