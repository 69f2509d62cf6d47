import type { MistakeEdits } from "statphys/grading";

export default {
  "spins-subtract": { replace: "+ b.radius * b.spin", with: "- b.radius * b.spin" },
  "wrong-side": { replace: "cross(rims, n)", with: "cross(n, rims)" },
  "one-radius": { replace: "b.radius * b.spin", with: "a.radius * b.spin" },
  "cross-product": { replace: "u.map((x, k) => x - along * n[k])", with: "cross(u, n)" },
} satisfies MistakeEdits;
