import type { MistakeEdits } from "statphys/grading";

export default {
  "no-buoyancy": { replace: "density - fluid.density", with: "density" },
  "stokes-only": { replace: "dragCoefficient(Re) * Re * Re", with: "24 * Re" },
  "no-sign": { replace: "Math.sign(excess) * ", with: "" },
} satisfies MistakeEdits;
