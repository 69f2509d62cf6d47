import type { MistakeEdits } from "statphys/grading";

export default {
  "no-buoyancy": { replace: "density - fluid.density", with: "density" },
  "stokes-only": { replace: "dragCoefficient(Re) * Re * Re", with: "24 * Re" },
  "no-sign": { replace: "Math.sign(excess) * ", with: "" },
} satisfies MistakeEdits;

export const equivalent = {
  "terminal: n < 60 → n <= 60": "One more halving only comes closer.",
  "terminal: dragCoefficient(Re) * Re * Re < wanted → dragCoefficient(Re) * Re * Re <= wanted":
    "If the middle is the root, it lies in either half.",
};
