export type { Check, Exercise, HiddenChecks, MistakeEdits, Trial } from "./exercise.js";
export { call, expectClose, expectThat, type Comparison, type Expectation } from "./expect.js";
