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

export const equivalent = {
  "scatter: (a[k] + b[k]) / 2 + reach * x → (a[k] + b[k]) / 2 - reach * x":
    "The opposite of a uniform direction is uniform.",
  "collideCell: random.uniform() * fastest > distance(velocities[i], velocities[j]) → random.uniform() * fastest >= distance(velocities[i], velocities[j])":
    "A uniform number has no chance of being equal to g/fastest.",
};
