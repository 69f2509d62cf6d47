import type { MistakeEdits } from "statphys/grading";

export default {
  "by-component": { replace: "if (hit)", with: "if (isHit())" },
  "no-dt": { replace: "-rate * dt", with: "-rate" },
  "the-others": { replace: "random.uniform() < chance", with: "random.uniform() > chance" },
  "no-mass": { replace: "T / mass", with: "T" },
  linear: { replace: "1 - Math.exp(-rate * dt)", with: "rate * dt" },
  unseeded: { replace: "random.uniform()", with: "Math.random()" },
} satisfies MistakeEdits;

export const equivalent = {
  "collide: random.uniform() < chance → random.uniform() <= chance":
    "The two are as good as never equal.",
};
