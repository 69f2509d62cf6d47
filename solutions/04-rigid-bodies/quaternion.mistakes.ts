import type { MistakeEdits } from "statphys/grading";

export default {
  transposed: {
    replace: "const [w, x, y, z] = q;",
    with: "const [w, x, y, z] = [-q[0], ...q.slice(1)];",
  },
  "lab-axes": { replace: "multiply(q, turn)", with: "multiply(turn, q)" },
  "whole-angle": { replace: "(rate * dt) / 2", with: "rate * dt" },
  "first-order": { replace: "(rate * dt) / 2", with: "Math.atan((rate * dt) / 2)" },
  "no-axis": { replace: "if (rate === 0) return q;", with: "" },
} satisfies MistakeEdits;
