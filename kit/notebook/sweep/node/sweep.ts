import { hostProgress } from "../../../../lib/core/progress.js";
import { Validator } from "../../../../lib/core/validate.js";
import { Immovable } from "./parcel.js";
import { inThreads } from "./pool.js";

let pack: ((job: unknown) => unknown) | undefined;

/** The kernel calls this once. Only it can tell which variables a function uses. */
export function connectSweep(kernel: (job: unknown) => unknown): void {
  pack = kernel;
}

/**
 * `points.map(task)` on all cores, with the same results: `await sweep([1, 2, 3], (seed) => …)`.
 *
 * The task may use the notebook's top-level numbers, lists, particles and functions. It should make
 * its own simulation, thermostat and random numbers, and return plain data. Any other task runs on
 * one core, with a note that says why. So does every task outside a notebook, without the note.
 */
export async function sweep<Point, Result>(
  points: ArrayLike<Point>,
  task: (point: Point, index: number) => Result,
): Promise<Awaited<Result>[]> {
  const check = new Validator("sweep");
  const isList = Array.isArray(points) || ArrayBuffer.isView(points);
  check.expect(isList, "the points", points, "a list, such as [1, 2, 3]");
  check.expect(typeof task === "function", "the task", task, "a function of one point");
  const list = Array.from(points);
  try {
    if (pack && list.length > 1) {
      const results = await inThreads(pack({ points: list, task }), list.length, quietProgress());
      return results as Awaited<Result>[];
    }
  } catch (error) {
    if (!(error instanceof Immovable)) throw error;
    console.warn(`This sweep runs on one core, because ${error.message}`);
  }
  const results: Awaited<Result>[] = [];
  for (const [index, point] of list.entries()) results.push(await task(point, index));
  return results;
}

/** The host's listener throws on an interrupt, but that reaches a sweep through `stopSweeps`. */
function quietProgress(): (fraction: number) => void {
  const listener = hostProgress();
  return (fraction) => {
    try {
      listener?.(fraction);
    } catch {
      // see above
    }
  };
}
