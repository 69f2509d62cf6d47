import type { MistakeEdits } from "statphys/grading";

export default {
  "stale-pos": { replace: "[pos[j], pos[i]] = [pos[i], place];", with: "pos[i] = place;" },
  "never-rises": { replace: "pos[i] > 0 &&", with: "pos[i] < 0 &&" },
  "left-child-only": { replace: "timeAt(left + 1) < timeAt(left) ? left + 1 : left", with: "left" },
  searches: {
    replace: "heap.time[i] = time;",
    with: "heap.time[i] = time;\n  pos[i] = part.indexOf(i);",
  },
} satisfies MistakeEdits;
