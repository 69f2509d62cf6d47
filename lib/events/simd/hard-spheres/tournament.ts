// The tournament. Node n has the earlier of its children 2n and 2n + 1, as a time and a body, and the bodies are
// the leaves from `count` on. Positive times compare as their bits do, which needs no jump that could be guessed wrongly.
import { count, bodies, tree } from "./layout";

export function schedule(body: usize, time: f64): void {
  const root = tree;
  let earliest = reinterpret<i64>(time);
  let winner = body;
  for (let node: usize = (count << 4) + ((body - bodies) >> 2); ; node = (node >> 5) << 4) {
    store<i64>(root + node, earliest);
    store<usize>(root + node, winner, 8);
    if (node === 16) return;
    const rival = load<i64>(root + (node ^ 16));
    winner = select<usize>(load<usize>(root + (node ^ 16), 8), winner, rival < earliest);
    earliest = select<i64>(rival, earliest, rival < earliest);
  }
}

export function nextTime(): f64 {
  return load<f64>(tree, 16);
}
