import type { MistakeEdits } from "statphys/grading";

export default {
  "no-constraints": { replace: "bonds * (count / size)", with: "0" },
  "one-molecule": { replace: "bonds * (count / size)", with: "bonds" },
  "centres-counted": { replace: "d * (size - 1)", with: "d * size" },
  "plain-mean": { replace: "weights = own;", with: "weights = own.map(() => 1);" },
  "momentum-not-counted": { replace: "dimension * (count - 1)", with: "dimension * count" },
} satisfies MistakeEdits;
