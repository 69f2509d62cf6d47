import type { MistakeEdits } from "statphys/grading";

export default {
  "times-tau": { replace: ") / tau;", with: ") * tau;" },
  backwards: { replace: "[x - cx, y - cy]", with: "[x + cx, y + cy]" },
  "not-reversed": { replace: "own[OPPOSITE[k]]", with: "own[k]" },
  "into-the-solid": { replace: "solid[fromY][fromX] ?", with: "false ?" },
} satisfies MistakeEdits;
