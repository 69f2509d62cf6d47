import type { MistakeEdits } from "statphys/grading";

export default {
  "no-factor-two": { replace: "(2 * dimension)", with: "dimension" },
  "speed-loss": { replace: "restitution ** 2", with: "restitution" },
  "unit-temperature": { replace: "intercept.mean / slope", with: "1 / slope" },
  "half-life": {
    replace: "return intercept.mean",
    with: "return (Math.SQRT2 - 1) * intercept.mean",
  },
} satisfies MistakeEdits;
