import type { MistakeEdits } from "statphys/grading";

export default {
  "no-first-fall": { replace: "firstFall + ", with: "" },
  "one-way": { replace: "(2 * impact)", with: "impact" },
  "energy-ratio": { replace: "(e / (1 - e))", with: "(Math.sqrt(e) / (1 - Math.sqrt(e)))" },
  "thrown-wrong-way": { replace: "(velocity + impact)", with: "(impact - velocity)" },
} satisfies MistakeEdits;
