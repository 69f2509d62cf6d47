import type { Random } from "statphys/core";
import { call, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./heap.js";

function randomHeap(random: Random, count: number): Answer.Heap {
  const time = Array.from({ length: count }, () => random.uniform(10, 20));
  const part = [...time.keys()].sort((i, j) => time[i] - time[j]);
  const pos = time.map(() => 0);
  part.forEach((i, place) => (pos[i] = place));
  return { part, pos, time };
}

function expectHeap(input: string, heap: Answer.Heap, i: number, wanted: number): void {
  const { part, pos, time } = heap;
  const failure = { input: `the heap after ${input}`, actual: heap };
  expectThat(time[i] === wanted, { ...failure, expected: `time[${i}] = ${wanted}` });
  expectThat(
    pos.every((place, j) => part[place] === j),
    {
      ...failure,
      expected: "part[pos[i]] = i for every particle",
      mistakes: { "stale-pos": new Set(part).size === part.length },
    },
  );
  const early = part.findIndex((j, place) => place > 0 && time[j] < time[part[(place - 1) >> 1]]);
  expectThat(early < 0, {
    ...failure,
    expected: `no particle earlier than its parent, as the one at place ${early} is`,
    mistakes: { "never-rises": part[early] === i, "left-child-only": early % 2 === 0 },
  });
}

export function tryChanges(
  answer: typeof Answer,
  random: Random,
  count: number,
  canRise: boolean,
): void {
  const heap = randomHeap(random, count);
  for (let change = 0; change < 60; change++) {
    const i = canRise ? random.integer(0, count - 1) : heap.part[0];
    const later = change === 50 ? Infinity : heap.time[i] + random.uniform(0, 10);
    const time = canRise && change % 2 === 0 ? random.uniform(0, 20) : later;
    const input = call("setTime", heap, i, time);
    answer.setTime(heap, i, time);
    expectHeap(input, heap, i, time);
  }
}

function tryCost(answer: typeof Answer, random: Random, rises: boolean): void {
  const heap = randomHeap(random, 8191);
  let reads = 0;
  const counted = (array: number[]): number[] =>
    new Proxy(array, { get: (target, key): unknown => (reads++, Reflect.get(target, key)) });
  const [i, time] = rises
    ? [heap.part[random.integer(5000, 8000)], random.uniform(0, 1)]
    : [heap.part[random.integer(0, 6)], random.uniform(30, 40)];
  const input = `setTime(a heap of 8,191 particles, ${i}, ${time.toFixed(3)})`;
  answer.setTime(
    { part: counted(heap.part), pos: counted(heap.pos), time: counted(heap.time) },
    i,
    time,
  );
  expectHeap(input, heap, i, time);
  expectThat(reads < 2000, {
    input: `the reads of the arrays in ${input}`,
    expected: "at most a few hundred, for 13 levels",
    actual: reads,
    mistakes: { searches: true },
  });
}

export default {
  number: 1,
  title: "The indexed heap",
  forbidden: [],
  hints: [
    "Write a helper that swaps two places. It must change two entries of part, and two of pos.",
    "The parent of place p is at Math.floor((p − 1)/2). While the particle is earlier than its parent, swap the two.",
    "Then, while its earlier child is earlier than it, swap with that child. Mind that the last parent may have only one.",
  ],
  mistakes: {
    "stale-pos":
      "part has changed, but pos no longer matches it. Each swap moves two particles, so two entries of pos change.",
    "never-rises": "A particle whose time has become earlier must move up the tree.",
    "left-child-only":
      "The right child is now earlier than its parent. On the way down, swap with the earlier of the two children.",
    searches:
      "The result is right, but it looks at most of the heap. pos[i] tells you where the particle is, and only its path needs mending.",
  },
  checks: [
    {
      name: "moves a later particle down",
      points: 4,
      run(answer, random): void {
        for (const count of [6, 15, 2, 1]) tryChanges(answer, random, count, false);
      },
    },
    {
      name: "moves any particle either way",
      points: 3,
      run(answer, random): void {
        for (const count of [6, 15, 40]) tryChanges(answer, random, count, true);
      },
    },
    {
      name: "takes O(log N) steps",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 6; n++) tryCost(answer, random, n < 3);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
