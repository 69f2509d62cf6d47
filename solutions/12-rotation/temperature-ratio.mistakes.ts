import type { MistakeEdits } from "statphys/grading";

export default {
  diameter: { replace: "radii[i] ** 2", with: "(2 * radii[i]) ** 2" },
  "energy-ratio": { replace: "(axes * count)", with: "(dimension * count)" },
  "sphere-for-disk": { replace: "dimension === 2 ? 1 / 2 : 2 / 5", with: "2 / 5" },
} satisfies MistakeEdits;
