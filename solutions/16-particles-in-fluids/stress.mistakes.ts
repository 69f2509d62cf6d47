import type { MistakeEdits } from "statphys/grading";

export default {
  "pressure-sign": { replace: "- (a === b", with: "+ (a === b" },
  "no-transpose": { replace: " + slopes[b][a]", with: "" },
  "inward-normal": { replace: "force[k] +=", with: "force[k] -=" },
  "no-radius": { replace: "2 * Math.PI * radius", with: "2 * Math.PI" },
  "pressure-only": {
    replace: "stress(flow, radius * nx",
    with: "stress({ ...flow, viscosity: 0 }, radius * nx",
  },
} satisfies MistakeEdits;
