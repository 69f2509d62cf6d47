import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import {
  heapOf,
  tryChange,
  tryChanges,
  tryCost,
} from "../../exercises/11-lubachevsky/heap.check.js";
import type * as Answer from "./heap.js";

/** Times that tie, that are often never, that barely differ, that are huge, and of both signs. */
const DRAWS: ((random: Random) => number)[] = [
  (random): number => random.integer(0, 3),
  (random): number => (random.uniform() < 0.6 ? Infinity : random.uniform()),
  (random): number => 1 + 1e-13 * random.uniform(),
  (random): number => 10 ** random.uniform(-30, 300),
  (random): number => random.normal(),
];

function tryOddTimes(answer: typeof Answer, random: Random, canRise: boolean): void {
  for (const draw of DRAWS)
    for (const count of [1, 2, 3, 12, 33]) {
      const heap = heapOf(Array.from({ length: count }, () => draw(random)));
      for (let change = 0; change < 4 * count; change++) {
        const i = random.integer(0, count - 1);
        tryChange(answer, heap, i, canRise ? draw(random) : Math.max(heap.time[i], draw(random)));
      }
    }
}

export default {
  "moves a later particle down": (answer, random) => tryOddTimes(answer, random, false),
  "moves any particle either way"(answer, random): void {
    tryChanges(answer, random, 1000, true);
    tryOddTimes(answer, random, true);
  },
  "takes O(log N) steps"(answer, random): void {
    const heap = heapOf(Array.from({ length: 70_000 }, (_, i) => (i < 50_000 ? i : Infinity)));
    tryCost(answer, heap, 0, Infinity);
    tryCost(answer, heap, 69_999, 0);
    tryCost(answer, heap, 9000, heap.time[heap.part[9000]]);
    tryCost(answer, heap, 3000, random.uniform(20_000, 40_000));
  },
} satisfies HiddenChecks<typeof Answer>;
