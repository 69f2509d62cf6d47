import type { Heap } from "../../exercises/11-lubachevsky/heap.js";

export function setTime(heap: Heap, i: number, time: number): void {
  const { part, pos } = heap;
  const timeAt = (place: number): number =>
    place < part.length ? heap.time[part[place]] : Infinity;
  function moveTo(place: number): void {
    const j = part[place];
    [part[pos[i]], part[place]] = [j, i];
    [pos[j], pos[i]] = [pos[i], place];
  }

  heap.time[i] = time;
  while (pos[i] > 0 && time < timeAt((pos[i] - 1) >> 1)) moveTo((pos[i] - 1) >> 1);
  for (;;) {
    const left = 2 * pos[i] + 1;
    const child = timeAt(left + 1) < timeAt(left) ? left + 1 : left;
    if (timeAt(child) >= time) return;
    moveTo(child);
  }
}
