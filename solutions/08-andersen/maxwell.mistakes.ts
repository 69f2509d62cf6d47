import type { MistakeEdits } from "statphys/grading";

export default {
  "no-mass": { replace: "T / mass", with: "T" },
  "no-root": { replace: "Math.sqrt(T / mass)", with: "T / mass" },
  misprint: { replace: "Math.sqrt(T / mass)", with: "Math.sqrt(T / 2) / mass" },
  uniform: { replace: "random.normal()", with: "random.uniform(-1, 1) * Math.sqrt(3)" },
  "one-number": {
    replace: "Array.from({ length: dimension }, () => width * random.normal())",
    with: "new Array<number>(dimension).fill(width * random.normal())",
  },
  unseeded: {
    replace: "random.normal()",
    with: "Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random())",
  },
} satisfies MistakeEdits;
