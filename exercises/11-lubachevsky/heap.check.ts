import type { Random } from "statphys/core";
import { call, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./heap.js";

export function heapOf(time: number[]): Answer.Heap {
  const part = [...time.keys()].sort((i, j) => time[i] - time[j] || 0);
  const pos = time.map(() => 0);
  part.forEach((i, place) => (pos[i] = place));
  return { part, pos, time };
}

const randomHeap = (random: Random, count: number): Answer.Heap =>
  heapOf(Array.from({ length: count }, () => random.uniform(10, 20)));

/** `wanted` has the times of all particles, after that of particle i has changed. */
function expectHeap(input: string, heap: Answer.Heap, i: number, wanted: number[]): void {
  const { part, pos, time } = heap;
  const failure = { input: `the heap after ${input}`, actual: heap };
  const wrong = wanted.findIndex((each, j) => time[j] !== each);
  expectThat(wrong < 0, { ...failure, expected: `time[${wrong}] = ${wanted[wrong]}` });
  expectThat(
    [part, pos, time].every((list) => list.length === wanted.length),
    { ...failure, expected: `three lists of ${wanted.length} entries` },
  );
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

export function tryChange(answer: typeof Answer, heap: Answer.Heap, i: number, time: number): void {
  const [input, wanted] = [call("setTime", heap, i, time), heap.time.with(i, time)];
  answer.setTime(heap, i, time);
  expectHeap(input, heap, i, wanted);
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
    tryChange(answer, heap, i, time);
  }
}

export function tryCost(
  answer: typeof Answer,
  heap: Answer.Heap,
  place: number,
  time: number,
): void {
  const i = heap.part[place];
  const wanted = heap.time.with(i, time);
  let reads = 0;
  const counted = (array: number[]): number[] =>
    new Proxy(array, { get: (target, key): unknown => (reads++, Reflect.get(target, key)) });
  const input = `setTime(a heap of ${heap.part.length} particles, ${i}, ${time.toFixed(3)})`;
  answer.setTime(
    { part: counted(heap.part), pos: counted(heap.pos), time: counted(heap.time) },
    i,
    time,
  );
  expectHeap(input, heap, i, wanted);
  expectThat(reads < 2000, {
    input: `the reads of the arrays in ${input}`,
    expected: `at most a few hundred, for ${Math.ceil(Math.log2(heap.part.length))} levels`,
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
        const heap = randomHeap(random, 8191);
        for (let n = 0; n < 3; n++) {
          tryCost(answer, heap, random.integer(5000, 8000), random.uniform(0, 1));
          tryCost(answer, heap, random.integer(0, 6), random.uniform(30, 40));
        }
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
