// Lecture 11, exercise 1: the indexed heap.
// Replace what throws, save, and run `await check("11/heap")` in the notebook.

/** `part[p]` is the particle at place p, `pos[i]` the place of particle i, and `time[i]` its time. */
export interface Heap {
  part: number[];
  pos: number[];
  time: number[];
}

/**
 * Gives particle i a new time, earlier or later, and restores the heap in place: no particle may be
 * earlier than its parent. The children of place p are at 2p + 1 and 2p + 2. Times can be Infinity.
 * It must take O(log N) steps, so do not search or sort the arrays.
 */
export function setTime(heap: Heap, i: number, time: number): void {
  throw new Error("not started");
}
