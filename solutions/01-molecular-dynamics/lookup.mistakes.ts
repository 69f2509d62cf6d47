import type { MistakeEdits } from "statphys/grading";

export default {
  "even-in-r": {
    replace: "u(from ** 2 + (n / size) * (to ** 2 - from ** 2))",
    with: "u((from + (n / size) * (to - from)) ** 2)",
  },
  "no-interpolation": { replace: " + (place - n) * (table[n + 1] - table[n])", with: "" },
  "past-the-end": {
    replace: "Math.min(Math.floor(place), size - 1)",
    with: "Math.floor(place + 1e-9)",
  },
  "first-order": { replace: "Math.sqrt(worst / tolerance)", with: "(worst / tolerance)" },
} satisfies MistakeEdits;

export const equivalent = {
  "sizeFor: n < 2 * trial → n <= 2 * trial": "n is odd.",
};
