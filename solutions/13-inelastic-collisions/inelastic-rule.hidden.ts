import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryOn, tryPair } from "../../exercises/13-inelastic-collisions/inelastic-rule.check.js";
import { oddPairs } from "../odd-pairs.js";
import type * as Answer from "./inelastic-rule.js";

function tryEnds(answer: typeof Answer, random: Random, roughnesses: number[]): void {
  for (const et of roughnesses)
    for (const r of [0, 1e-10, 0.5, 1 - 1e-7, 1]) tryOn(answer, random, r, et);
  for (const unequal of [false, true])
    for (const [a, b] of oddPairs(random, 2, unequal))
      tryPair(answer, a, b, random.uniform(), roughnesses[0]);
}

export default {
  "collides smooth disks": (answer, random) => tryEnds(answer, random, [1]),
  "collides rough disks": (answer, random) =>
    tryEnds(answer, random, [random.uniform(-1, 0.7), -1, 0, 1 - 1e-7]),
} satisfies HiddenChecks<typeof Answer>;
