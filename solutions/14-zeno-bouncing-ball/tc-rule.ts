import type { Collision } from "../../exercises/14-zeno-bouncing-ball/tc-rule.js";

export function restitutions(collisions: Collision[], e: number, contactTime: number): number[] {
  const latest = new Map<number, number>();
  return collisions.map(({ time, particle, partner }) => {
    const both = partner === undefined ? [particle] : [particle, partner];
    const dissipates = both.every((i) => time - (latest.get(i) ?? -Infinity) >= contactTime);
    for (const i of both) latest.set(i, time);
    return dissipates ? e : 1;
  });
}
