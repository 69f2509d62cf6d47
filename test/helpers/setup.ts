import fc from "fast-check";
import { expect } from "vitest";
import { SEED } from "./seed.js";

fc.configureGlobal({ seed: SEED });

expect.extend({
  /** For an estimate: within four standard errors, plus a stated systematic part. */
  toAgreeWith({ mean, error }, expected, systematic = 0) {
    return {
      pass: Math.abs(mean - expected) <= 4 * error + systematic,
      message: () =>
        `${mean} ± ${error} against ${expected}, with ${systematic} allowed as systematic`,
    };
  },
});
