import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryStory } from "../../exercises/14-zeno-bouncing-ball/tc-rule.check.js";
import type { Collision } from "../../exercises/14-zeno-bouncing-ball/tc-rule.js";
import type * as Answer from "./tc-rule.js";

const membersOf = ({ particle, partner }: Collision): number[] =>
  partner === undefined ? [particle] : [particle, partner];

/** Judges each collision by looking back through the list. */
function tryList(answer: typeof Answer, list: Collision[], e: number, contactTime: number): void {
  const protects = (earlier: Collision, later: Collision): boolean =>
    later.time - earlier.time < contactTime &&
    membersOf(earlier).some((i) => membersOf(later).includes(i));
  expectClose({
    input: call("restitutions", list, e, contactTime),
    expected: list.map((each, n) =>
      list.slice(0, n).some((earlier) => protects(earlier, each)) ? 1 : e,
    ),
    actual: answer.restitutions(structuredClone(list), e, contactTime),
  });
}

/** At one in five of these collisions no time has passed since the last. */
function crowd(random: Random, names: (number | undefined)[]): Collision[] {
  let time = 0;
  return Array.from({ length: 200 }, () => {
    const i = random.integer(1, names.length - 1);
    const partner = names[(i + random.integer(1, names.length - 1)) % names.length];
    time += Math.max(0, random.uniform(-0.2, 0.8));
    return { time, particle: names[i] as number, partner };
  });
}

const pairAt = (times: number[]): Collision[] =>
  times.map((time) => ({ time, particle: 1, partner: 2 }));

export default {
  "knows a first collision from a repeated one"(answer): void {
    tryList(answer, [], 0.5, 1);
    tryList(answer, pairAt([0, 1e-10, 1]), 0.5, 0);
    for (const e of [0, 1e-10, 0.9999, 1]) tryList(answer, pairAt([0, 0, 5]), e, 1);
    // Just within t_c, and just beyond it. The lecture can be read either way on exactly t_c.
    for (const [contactTime, start, margin] of [
      [1, 0, 1e-10],
      [1, 1e7, 1e-3],
      [1e-10, 0, 0.1],
      [1e10, 0, 0.1],
    ])
      for (const wait of [1 - margin, 1 + margin])
        tryList(answer, pairAt([start, start + wait * contactTime]), 0.5, contactTime);
  },
  "asks both partners": (answer, random) => tryStory(answer, random, "either-is-free", 50),
  "restarts the clocks at every collision"(answer, random): void {
    tryStory(answer, random, "no-reset", 50);
    tryList(answer, crowd(random, [1, 2, 3, 11, 257, 65_537, 1_000_001]), 0.5, 1);
  },
  "handles walls": (answer, random) =>
    tryList(answer, crowd(random, [undefined, 0, 1, 2, 3]), 0.5, 1),
} satisfies HiddenChecks<typeof Answer>;
