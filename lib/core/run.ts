import { chosenProgress } from "./progress.js";
import {
  RECORD_OPTIONS,
  Recorder,
  type Recordable,
  type RecordOptions,
  type Series,
} from "./recorder.js";
import type { Watch } from "./settable.js";
import { Validator } from "./validate.js";

export interface RunOptions<
  Simulation,
  Name extends string,
  Own extends string,
> extends RecordOptions<Simulation, Name, Own> {
  steps: number;
  /** Takes a sample whenever the simulation's step count is a multiple of this. Default 1. */
  every?: number;
}

/**
 * The loop of every method with a fixed time step. Samples follow the step count of the
 * simulation, not of this call, so that run(a) and then run(b) records what run(a + b) does.
 * The `watch` answers what was written into the state before the run, and by the user's callbacks.
 */
export function runSteps<
  Simulation extends Recordable & { readonly step: number },
  Name extends string,
  Own extends string,
>(
  simulation: Simulation,
  advance: () => void,
  quantities: readonly (keyof Simulation & string)[],
  options: RunOptions<Simulation, Name, Own>,
  watch?: Pick<Watch, "lend" | "takeBack">,
): Series<Name | Own> {
  const check = new Validator("run");
  check.options(options, ["steps", "every", ...RECORD_OPTIONS]);
  const { steps, every = 1 } = options;
  const onProgress = chosenProgress(check, options.onProgress);
  check.integer("steps", steps, 0);
  check.integer("every", every, 1);
  const recorder = new Recorder(check, simulation, quantities, options);
  const isRecording = recorder.isWanted || options.every !== undefined;
  if (isRecording) recorder.expect(Math.floor(((simulation.step % every) + steps) / every), every);
  watch?.takeBack();
  let isLent = false;
  try {
    for (let done = 1; done <= steps; done++) {
      advance();
      const isSample = isRecording && simulation.step % every === 0;
      isLent = options.onProgress !== undefined || (isSample && options.observe !== undefined);
      if (isLent) watch?.lend();
      if (isSample) recorder.sample();
      onProgress?.(done / steps);
      if (isLent) watch?.takeBack();
      isLent = false;
    }
  } finally {
    if (!isLent) watch?.lend();
  }
  return recorder.series;
}
