import type { MistakeEdits } from "statphys/grading";

export default {
  "no-integral": { replace: " + f * T * integral", with: "" },
  "no-half": { replace: "0.5 * Q", with: "Q" },
  "heat-sign": { replace: "+ f * T * integral", with: "- f * T * integral" },
  "plus-one": { replace: "f * T * integral", with: "(f + 1) * T * integral" },
  "no-two": { replace: "(2 * f * T)", with: "(f * T)" },
} satisfies MistakeEdits;
