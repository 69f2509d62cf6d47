import type { MistakeEdits } from "statphys/grading";

export default {
  "about-the-origin": { replace: "x - centre[k]", with: "x" },
  "off-diagonal-sign": { replace: "-s[a] * s[b]", with: "s[a] * s[b]" },
  "long-axis": { replace: " / dot(axis, axis)", with: "" },
} satisfies MistakeEdits;
