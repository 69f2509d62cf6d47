import type { MistakeEdits } from "statphys/grading";

export default {
  sign: { replace: "+ virial)", with: "- virial)" },
  "counted-twice": { replace: "virial += r2", with: "virial += 2 * r2" },
  "no-image": {
    replace: "minimumImage(x[d * i + k] - x[d * j + k], side)",
    with: "x[d * i + k] - x[d * j + k]",
  },
  "single-atoms": {
    replace: "virial += r2 *",
    with: "virial += r.reduce((sum, dx, k) => sum + dx * (x[d * i + k] - x[d * j + k]), 0) *",
  },
  "a-third": { replace: "(d * volume(box))", with: "(3 * volume(box))" },
} satisfies MistakeEdits;
