import type { HiddenChecks } from "statphys/grading";
import { tryTensor } from "../../exercises/04-rigid-bodies/inertia.check.js";
import type * as Answer from "./inertia.js";

export default {
  "the tensor"(answer, random): void {
    for (const count of [4, 12, 100]) tryTensor(answer, count, random);
  },
} satisfies HiddenChecks<typeof Answer>;
