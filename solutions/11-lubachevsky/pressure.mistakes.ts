import type { MistakeEdits } from "statphys/grading";

export default {
  "no-ideal-part": { replace: "2 * log.kineticEnergy + virial", with: "virial" },
  "minus-sign": { replace: "+ virial", with: "- virial" },
  "double-counted": { replace: "log.mass * speed", with: "2 * log.mass * speed" },
  "always-3d": { replace: "log.dimension *", with: "3 *" },
} satisfies MistakeEdits;
