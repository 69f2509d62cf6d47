import type { MistakeEdits } from "statphys/grading";

export default {
  gaussian: {
    replace: "Math.sqrt(-2 * Math.log(random.uniform()))",
    with: "Math.abs(random.normal())",
  },
  "no-two": { replace: "-2 * Math.log", with: "-Math.log" },
  "no-mass": { replace: "T / mass", with: "T" },
  "wall-at-rest": { replace: "wallSpeed + ", with: "" },
  unseeded: { replace: "random.uniform()", with: "1 - Math.random()" },
} satisfies MistakeEdits;

export const equivalent = {
  "emit: wallSpeed + thermal * random.normal() → wallSpeed - thermal * random.normal()":
    "The Gaussian is symmetric.",
};
