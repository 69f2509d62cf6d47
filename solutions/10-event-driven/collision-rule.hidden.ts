import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryPair } from "../../exercises/10-event-driven/collision-rule.check.js";
import { oddPairs } from "../odd-pairs.js";
import type * as Answer from "./collision-rule.js";

function tryOddPairs(answer: typeof Answer, random: Random, unequal: boolean): void {
  for (const dimension of [1, 2, 3])
    for (const [a, b] of oddPairs(random, dimension, unequal)) tryPair(answer, a, b);
}

export default {
  "collides equal balls": (answer, random) => tryOddPairs(answer, random, false),
  "collides unequal balls": (answer, random) => tryOddPairs(answer, random, true),
} satisfies HiddenChecks<typeof Answer>;
