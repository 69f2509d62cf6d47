import type { MistakeEdits } from "statphys/grading";

export default {
  "no-half": { replace: "sum / 2", with: "sum" },
  "no-mass": { replace: "masses[i] * ", with: "" },
} satisfies MistakeEdits;
