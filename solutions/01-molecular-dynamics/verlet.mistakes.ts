import type { MistakeEdits } from "statphys/grading";

export default {
  "whole-kick": { replace: "kick(before, dt / 2)", with: "kick(before, dt)" },
  "old-force": { replace: "kick(forcesAt(positions), dt / 2)", with: "kick(before, dt / 2)" },
  "no-mass": { replace: "masses[Math.floor(n / dimension)]", with: "1" },
} satisfies MistakeEdits;
