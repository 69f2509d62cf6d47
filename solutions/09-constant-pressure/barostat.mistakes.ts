import type { MistakeEdits } from "statphys/grading";

export default {
  sign: { replace: "1 - kappa", with: "1 + kappa" },
  "no-root": { replace: " ** (1 / cell.box.length)", with: "" },
  "cube-root": { replace: "1 / cell.box.length", with: "1 / 3" },
  "left-behind": { replace: "cell.positions.map(stretch)", with: "cell.positions" },
} satisfies MistakeEdits;
