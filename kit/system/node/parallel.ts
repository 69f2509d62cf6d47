import { availableParallelism } from "node:os";

/** Like `map`, with as many at a time as there are cores. After a failure, nothing more is started. */
export async function mapOnAllCores<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = [...items.entries()];
  async function worker(): Promise<void> {
    for (let next; (next = waiting.shift());) {
      results[next[0]] = await work(next[1]).catch((error: unknown) => {
        waiting.length = 0;
        throw error;
      });
    }
  }
  const ends = await Promise.allSettled(Array.from({ length: availableParallelism() }, worker));
  for (const end of ends) if (end.status === "rejected") throw end.reason;
  return results;
}
