import type { MistakeEdits } from "statphys/grading";

export default {
  "equal-weights": { replace: "[4 / 9, 1 / 9, 1 / 36][x * x + y * y]", with: "1 / 9" },
  "first-order": { replace: " + 4.5 * along ** 2 - 1.5 * (u * u + v * v)", with: "" },
  "extra-mass": { replace: " - 1.5 * (u * u + v * v)", with: "" },
  momentum: { replace: ", 0) / rho", with: ", 0)" },
} satisfies MistakeEdits;
