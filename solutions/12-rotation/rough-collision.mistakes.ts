import type { MistakeEdits } from "statphys/grading";

export default {
  beta: { replace: "(1 - et)", with: "(1 + et)" },
  "no-rotational-mass": { replace: "mu / (1 + 5 / 2)", with: "mu" },
  "torque-reversed": { replace: "cross(n, J)", with: "cross(J, n)" },
  "opposite-spins": { replace: "spin - torque[k]", with: "spin - sign * torque[k]" },
} satisfies MistakeEdits;
