import type { MistakeEdits } from "statphys/grading";

export default {
  "no-two-pi": { replace: "(2 * Math.PI) /", with: "1 /" },
  "of-the-energy": { replace: "Math.sqrt(variance(wave))", with: "variance(wave)" },
  "drift-counted": { replace: "Math.sqrt(variance(wave))", with: "Math.hypot(...wave)" },
  "no-half": { replace: "0.5 + ", with: "" },
} satisfies MistakeEdits;
