import type { MistakeEdits } from "statphys/grading";

export default {
  "always-3n-minus-3": {
    replace: "dimension * count - constraints - (momentumConserved ? dimension : 0)",
    with: "3 * (count - 1)",
  },
  "momentum-not-counted": { replace: " - (momentumConserved ? dimension : 0)", with: "" },
  "constraints-not-counted": { replace: " - constraints", with: "" },
  half: { replace: "return twiceKinetic", with: "return twiceKinetic / 2" },
  "no-mass": {
    replace: "velocities } = particles;",
    with: "velocities } = { ...particles, masses: particles.masses.map(() => 1) };",
  },
  "drift-is-heat": { replace: "(along(i) - drift)", with: "along(i)" },
  "unweighted-drift": {
    replace: "momentum / masses.reduce((sum, mass) => sum + mass)",
    with: "masses.reduce((sum, _, i) => sum + along(i), 0) / count",
  },
} satisfies MistakeEdits;
