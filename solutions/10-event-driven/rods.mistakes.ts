import type { MistakeEdits } from "statphys/grading";

export default {
  reversed: {
    replace: "[v[first + 1], v[first]];",
    with: "[-Math.abs(v[first]), Math.abs(v[first + 1])];",
  },
  ghosts: { replace: "wait < dt", with: "wait < -Infinity" },
  "no-length": { replace: " - 1) /", with: ") /" },
} satisfies MistakeEdits;

export const equivalent = {
  "advance: i + 1 < x.length → i + 1 <= x.length":
    "Past the last rod the velocity is undefined, and nothing is faster than that.",
  "advance: i + 1 → i - 1":
    "Past the last rod the velocity is undefined, and nothing is faster than that.",
  "advance: v[i] > v[i + 1] → v[i] >= v[i + 1]":
    "Neighbours of equal velocity have a gap, so their wait is infinite.",
  "advance: wait < dt → wait <= dt":
    "Collisions at one instant may come in any order, and one at the very end may count or not.",
};
