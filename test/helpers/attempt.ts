// For the course's own edits of its solutions, which are too many for a process each.
import { runInNewContext } from "node:vm";
import { evaluate } from "../../dist/kit/checker/node/evaluate.js";
import { packageRequire } from "../../dist/kit/system/node/paths.js";
import { SEED } from "./seed.js";

/** Only for a hang that no count of steps has caught. It fails the test, and gives no verdict. */
const HANG_MILLISECONDS = 200_000;

/** The exports of a CommonJS script, which may report its steps: see `countingSteps`. */
export const load = (script, step = () => {}) =>
  evaluate(script, "answer", (id) => (id === "step" ? step : packageRequire(id)));

/**
 * One check of an exercise from `allExercises` with its hidden trials, as the checker runs it, but in this
 * process. `failure` is what it threw, if anything.
 */
export function attempt({ exercise, hidden, Random }, script, index, mostSteps = Infinity) {
  const { name, run } = exercise.checks[index];
  let steps = 0;
  function step() {
    if (++steps > mostSteps) throw new Error("endless");
  }
  function tryCheck() {
    try {
      const [answer, random] = [load(script, step), new Random(SEED + index)];
      run(answer, random);
      hidden[name]?.(answer, random);
    } catch (error) {
      return error;
    }
  }
  const start = process.cpuUsage();
  const failure = runInNewContext("tryCheck()", { tryCheck }, { timeout: HANG_MILLISECONDS });
  return { index, failure, steps, cost: process.cpuUsage(start).user };
}
