import { hostProgress, type ProgressListener } from "./progress.js";
import { copyParticles, type Particles } from "./state.js";
import { Validator } from "./validate.js";

/** Anything that can be measured on a simulation: one number from its present state. */
export type Observable<Simulation> = (simulation: Simulation) => number;

export interface RunOptions<Simulation, Name extends string, Own extends string> {
  steps: number;
  /** Takes a sample whenever the simulation's step count is a multiple of this. Default 1. */
  every?: number;
  /** The built-in quantities to sample. `"frames"` keeps copies of the particles. */
  record?: readonly Name[];
  /** Your own quantities, by name. */
  observe?: Record<Own, Observable<Simulation>>;
  /** Replaces the progress bar that a notebook shows. */
  onProgress?: ProgressListener;
}

/** What a run returns: one list per quantity, with the times of the samples in `time`. */
export type Series<Name extends string> = { time: number[] } & {
  [Key in Name]: Key extends "frames" ? Particles[] : number[];
};

interface Stepped {
  readonly step: number;
  readonly time: number;
  readonly particles: Particles;
}

/**
 * The loop of every method with a fixed time step. `quantities` names the simulation's numeric
 * properties that can be recorded. Samples follow the step count of the simulation, not of this
 * call, so that run(a) and then run(b) records what run(a + b) does.
 */
export function runSteps<
  Quantity extends string,
  Simulation extends Stepped & Record<Quantity, number>,
  Name extends Quantity | "frames",
  Own extends string,
>(
  simulation: Simulation,
  advance: () => void,
  quantities: readonly Quantity[],
  options: RunOptions<Simulation, Name, Own>,
): Series<Name | Own> {
  const check = new Validator("run");
  check.options(options, ["steps", "every", "record", "observe", "onProgress"]);
  const { steps, every = 1, record = [], observe = {}, onProgress = hostProgress() } = options;
  check.integer("steps", steps, 0);
  check.integer("every", every, 1);
  check.expect(Array.isArray(record), "record", record, `a list such as ["${quantities[0]}"]`);

  const probes = new Map<string, () => number | Particles>([["time", () => simulation.time]]);
  for (const name of record) {
    check.oneOf<string>("a name in record", name, [...quantities, "frames", "time"]);
    if (name === "frames") probes.set(name, () => copyParticles(simulation.particles));
    else probes.set(name, () => simulation[name as Quantity]);
  }
  for (const [name, measure] of Object.entries<Observable<Simulation>>(observe)) {
    check.expect(typeof measure === "function", `observe.${name}`, measure, "a function");
    if (probes.has(name)) check.fail(`"${name}" is recorded already. Give yours another name.`);
    probes.set(name, () => check.finite(`the value of observe.${name}`, measure(simulation)));
  }

  const columns = [...probes].map(([name, probe]) => ({ name, probe, values: [] as unknown[] }));
  const isRecording = record.length > 0 || probes.size > 1 || options.every !== undefined;
  for (let done = 1; done <= steps; done++) {
    advance();
    if (isRecording && simulation.step % every === 0) {
      for (const { probe, values } of columns) values.push(probe());
    }
    onProgress?.(done / steps);
  }
  return Object.fromEntries(columns.map(({ name, values }) => [name, values])) as Series<
    Name | Own
  >;
}
