import type { MistakeEdits } from "statphys/grading";

export default {
  "dynamic-viscosity": {
    replace: "(fluid.density * speed * diameter)",
    with: "(speed * diameter)",
  },
  "radius-in-re": { replace: "speed * diameter)", with: "(speed * diameter) / 2)" },
  "area-of-diameter": { replace: "diameter ** 2) / 4", with: "diameter ** 2)" },
  "one-below-1000": { replace: "(24 / Re) * (1 + 0.15 * Re ** 0.687)", with: "1" },
  "no-newton": { replace: "Re > 1000", with: "Re < 0" },
  "at-rest": { replace: "if (speed === 0) return [0, 0, 0];", with: "" },
} satisfies MistakeEdits;

export const equivalent = {
  "drag: Re > 1000 → Re >= 1000":
    "Rounding decides on which side a Reynolds number of just 1000 falls.",
};
