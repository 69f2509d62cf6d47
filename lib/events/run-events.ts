import { SimulationError } from "../core/errors.js";
import { chosenProgress } from "../core/progress.js";
import { RECORD_OPTIONS, type RecordOptions } from "../core/recorder.js";
import type { Validator } from "../core/validate.js";
import type { EditableEngine } from "./engines/editable-engine.js";
import type { Collision } from "./engines/event-engine.js";

/** Give either a `time` or a number of `collisions`. */
export interface EventRunOptions<
  Simulation,
  Name extends string,
  Own extends string,
> extends RecordOptions<Simulation, Name, Own> {
  time?: number;
  /** With walls and between particles alike. The run ends just after the last. */
  collisions?: number;
  /** The time, or the number of collisions, between samples. By default there is one, at the end. */
  every?: number;
  onCollision?: (collision: Collision) => void;
}

const MOST_SAMPLES = 1e7;
const MOST_IDLE_EVENTS = 1e6;

/** Called before each interval between samples, and at its end. */
interface Intervals {
  /** Called once, before the first. */
  expect(samples: number, every: number): void;
  begin(): void;
  end(): void;
}

/** The loop of an event-driven run. */
export function runEvents<Simulation, Name extends string, Own extends string>(
  check: Validator,
  engine: EditableEngine,
  options: EventRunOptions<Simulation, Name, Own>,
  intervals: Intervals,
): void {
  const { tally, count } = engine;
  const { time, collisions, onCollision } = options;
  const onProgress = chosenProgress(check, options.onProgress);
  if ((time === undefined) === (collisions === undefined))
    check.fail("give either a time or a number of collisions.");
  const length =
    time === undefined
      ? check.integer("collisions", collisions as number, 0)
      : check.nonNegative("time", time);
  check.expect(
    ["undefined", "function"].includes(typeof onCollision),
    "onCollision",
    onCollision,
    "a function",
  );
  if (length === 0) return;
  const { every = length } = options;
  if (time === undefined) check.integer("every", every, 1);
  else check.positive("every", every);
  const samples = Math.floor(length / every + 1e-9);
  if (samples > MOST_SAMPLES) check.fail(`that would be ${samples} samples. Use a larger "every".`);
  intervals.expect(samples, every);

  function runTime(span: number, done: number): void {
    engine.setGoal(span);
    while (engine.advance(Infinity, onCollision))
      onProgress?.((done + span - engine.remaining) / length);
  }

  function runCollisions(span: number, done: number): void {
    engine.setGoal(Infinity);
    const last = tally.collisions + span;
    for (let idle = 0; tally.collisions < last;) {
      if (engine.isStill || idle > MOST_IDLE_EVENTS + 100 * count) {
        throw new SimulationError(
          `No collision is in sight at time ${engine.time}: the particles may never meet. Run for a time instead.`,
        );
      }
      const { collisions: before, events } = tally;
      engine.advance(last - before, onCollision);
      idle = tally.collisions === before ? idle + tally.events - events : 0;
      onProgress?.((done + span - (last - tally.collisions)) / length);
    }
  }

  const advance = time === undefined ? runCollisions : runTime;
  for (let n = 0; n < samples; n++) {
    intervals.begin();
    advance(every, n * every);
    intervals.end();
    onProgress?.(Math.min(1, ((n + 1) * every) / length));
  }
  const rest = length - samples * every;
  if (samples === 0) intervals.begin();
  if (samples === 0 || rest > 1e-9 * every) advance(rest, samples * every);
  onProgress?.(1);
}

export const EVENT_RUN_OPTIONS = [
  "time",
  "collisions",
  "every",
  "onCollision",
  ...RECORD_OPTIONS,
] as const;
