import type { MistakeEdits } from "statphys/grading";

export default {
  "equal-masses": { replace: "1 + middleMass", with: "2" },
  "root-of-e": { replace: "root ** 2", with: "root" },
  "masses-swapped": { replace: "1 + middleMass", with: "1 + 1 / middleMass" },
} satisfies MistakeEdits;
