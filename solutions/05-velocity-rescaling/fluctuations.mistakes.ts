import type { MistakeEdits } from "statphys/grading";

export default {
  "no-factor-two": { replace: "2 * centre ** 2", with: "centre ** 2" },
  "t-not-squared": { replace: "2 * centre ** 2", with: "2 * centre" },
  "spread-not-variance": {
    replace: "estimate(squares)",
    with: "{ ...estimate(squares), mean: Math.sqrt(mean(squares)) }",
  },
  "ignores-correlation": {
    replace: "estimate(squares)",
    with: "{ mean: mean(squares), error: Math.sqrt((mean(squares.map((s) => s * s)) - mean(squares) ** 2) / squares.length) }",
  },
  "one-sided": { replace: "Math.abs(ratio.mean - 1)", with: "1 - ratio.mean" },
} satisfies MistakeEdits;

export const equivalent = {
  "isCanonical: Math.abs(ratio.mean - 1) <= 4 * ratio.error → Math.abs(ratio.mean - 1) < 4 * ratio.error":
    "No series is exactly four errors off.",
};
