import { HEAP_BYTES_OF_FRAME, MOST_BYTES, MOST_HEAP_BYTES } from "./memory.js";
import type { ProgressListener } from "./progress.js";
import { copyParticles, type Particles } from "./state.js";
import type { Validator } from "./validate.js";

/** Anything that can be measured on a simulation: one number from its present state. */
export type Observable<Simulation> = (simulation: Simulation) => number;

/** What every method's `run` takes, besides how long to run. */
export interface RecordOptions<Simulation, Name extends string, Own extends string> {
  /** The built-in quantities to sample. `"frames"` keeps copies of the particles. */
  record?: readonly Name[];
  /** Your own quantities, by name. */
  observe?: Record<Own, Observable<Simulation>>;
  /** Replaces the progress bar that a notebook shows. */
  onProgress?: ProgressListener;
}

export const RECORD_OPTIONS = ["record", "observe", "onProgress"] as const;

/** What a run returns: one list per quantity, with the times of the samples in `time`. */
export type Series<Name extends string> = { time: number[] } & {
  [Key in Name]: Key extends "frames" ? Particles[] : number[];
};

export interface Recordable {
  readonly time: number;
  /** Without them there are no frames to record. */
  readonly particles?: Particles;
}

/** In a list that grows, and so has room to spare. */
const BYTES_OF_NUMBER = 10;
/** A little beyond this, Node ends the process. */
const LONGEST_LIST = 1e8;

function bytesInArrays(particles: Particles): number {
  const arrays = Object.values(particles).filter((value) => value instanceof Float64Array);
  return arrays.reduce((sum, array) => sum + array.byteLength, 0);
}

/** Collects the series of one run. `quantities` names the properties that can be recorded. */
export class Recorder<Simulation extends Recordable, Name extends string, Own extends string> {
  /** Whether anything was asked for. */
  readonly isWanted: boolean;
  private readonly columns: { name: string; probe: () => unknown; values: unknown[] }[];

  constructor(
    private readonly check: Validator,
    private readonly simulation: Simulation,
    quantities: readonly (keyof Simulation & string)[],
    { record = [], observe }: RecordOptions<Simulation, Name, Own>,
  ) {
    check.expect(Array.isArray(record), "record", record, `a list such as ["${quantities[0]}"]`);
    check.expect(typeof (observe ?? {}) === "object", "observe", observe, "an object of functions");
    const probes = new Map<string, () => unknown>([["time", () => simulation.time]]);
    const known = [...quantities, ...("particles" in simulation ? ["frames"] : []), "time"];
    for (const name of record) {
      check.oneOf<string>("a name in record", name, known);
      if (name === "frames") probes.set(name, () => copyParticles(simulation.particles!));
      else probes.set(name, () => simulation[name as unknown as keyof Simulation]);
    }
    for (const [name, measure] of Object.entries<Observable<Simulation>>(observe ?? {})) {
      check.expect(typeof measure === "function", `observe.${name}`, measure, "a function");
      if (probes.has(name)) check.fail(`"${name}" is recorded already. Give yours another name.`);
      probes.set(name, () => check.finite(`the value of observe.${name}`, measure(simulation)));
    }
    this.isWanted = record.length > 0 || probes.size > 1;
    this.columns = [...probes].map(([name, probe]) => ({ name, probe, values: [] }));
  }

  /** Refuses a run whose samples would not fit in memory. `every` is what it would run with. */
  expect(samples: number, every: number): void {
    const hasFrames = this.columns.some(({ name }) => name === "frames");
    const arrays = hasFrames ? bytesInArrays(this.simulation.particles!) : 0;
    const heap = BYTES_OF_NUMBER * this.columns.length + (hasFrames ? HEAP_BYTES_OF_FRAME : 0);
    const most = Math.floor(Math.min(MOST_BYTES / arrays, MOST_HEAP_BYTES / heap, LONGEST_LIST));
    if (samples <= most) return;
    const enough = 10 ** Math.ceil(Math.log10((every * samples) / most));
    const instead = hasFrames ? ", or measure what you need during the run with observe" : "";
    const mend = `Sample less often, as with every: ${+enough.toPrecision(1)}${instead}.`;
    const limit = { most, bytesEach: arrays + heap };
    this.check.size(samples, hasFrames ? "frames" : "samples", limit, mend);
  }

  sample(): void {
    for (const { probe, values } of this.columns) values.push(probe());
  }

  get series(): Series<Name | Own> {
    return Object.fromEntries(this.columns.map(({ name, values }) => [name, values])) as Series<
      Name | Own
    >;
  }
}
