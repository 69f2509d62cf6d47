import type { MistakeEdits } from "statphys/grading";

export default {
  "chain-lost": { replace: "list[i] = first[cell];", with: "" },
  "no-wrap": {
    replace: "wrap(positions[dimension * i + k], box[k])",
    with: "positions[dimension * i + k]",
  },
} satisfies MistakeEdits;

export const equivalent = {
  "buildLists: new Array<number>(count) → new Array()": "The list grows as it is filled.",
};
