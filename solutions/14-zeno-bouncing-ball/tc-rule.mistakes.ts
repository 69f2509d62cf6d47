import type { MistakeEdits } from "statphys/grading";

export default {
  "first-collision": { replace: "?? -Infinity", with: "?? 0" },
  "either-is-free": { replace: "both.every", with: "both.some" },
  "no-reset": { replace: "for (const i of both)", with: "for (const i of dissipates ? both : [])" },
  "wall-remembers": { replace: "? [particle] :", with: "? [particle, -1] :" },
  "zero-is-a-wall": { replace: "partner === undefined", with: "!partner" },
} satisfies MistakeEdits;

export const equivalent = {
  "restitutions: time - (latest.get(i) ?? -Infinity) >= contactTime → time - (latest.get(i) ?? -Infinity) > contactTime":
    "The lecture's rule, elastic “within the last t_c”, leaves a wait of exactly t_c open.",
};
