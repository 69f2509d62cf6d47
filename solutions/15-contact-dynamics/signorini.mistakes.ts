import type { MistakeEdits } from "statphys/grading";

export default {
  "no-mass": { replace: "effectiveMass * missing", with: "missing" },
  "an-impulse": { replace: "missing) / dt", with: "missing)" },
  "no-forces": { replace: " + (dt * force) / mass", with: "" },
  "no-gap": { replace: "-gap / dt - ", with: "-" },
  pulls: { replace: "Math.max(0, ", with: "(" },
  "infinite-mass": {
    replace: "1 / (1 / left.mass + 1 / right.mass)",
    with: "(left.mass * right.mass) / (left.mass + right.mass)",
  },
} satisfies MistakeEdits;
