import type { MistakeEdits } from "statphys/grading";

export default {
  reversed: {
    replace: "[v[first + 1], v[first]];",
    with: "[-Math.abs(v[first]), Math.abs(v[first + 1])];",
  },
  ghosts: { replace: "wait < dt", with: "wait < -Infinity" },
  "no-length": { replace: " - 1) /", with: ") /" },
} satisfies MistakeEdits;
