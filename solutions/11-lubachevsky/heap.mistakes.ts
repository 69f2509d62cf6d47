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

export const equivalent = {
  "setTime: pos[i] > 0 && time < timeAt((pos[i] - 1) >> 1) → pos[i] > 0 || time < timeAt((pos[i] - 1) >> 1)":
    "The particle rises to the root and then sinks to a right place, in O(log N) steps.",
  "setTime: time < timeAt((pos[i] - 1) >> 1) → true":
    "The particle rises to the root and then sinks to a right place, in O(log N) steps.",
  "setTime: pos[i] > 0 → true":
    "The root's parent has the time undefined, and nothing is earlier than that.",
  "setTime: pos[i] > 0 → pos[i] >= 0":
    "The root's parent has the time undefined, and nothing is earlier than that.",
  "setTime: time < timeAt((pos[i] - 1) >> 1) → time <= timeAt((pos[i] - 1) >> 1)":
    "Of two with the same time, either may be the parent.",
  "setTime: timeAt(left + 1) < timeAt(left) → timeAt(left + 1) <= timeAt(left)":
    "Of two children with the same time, either may rise.",
};
