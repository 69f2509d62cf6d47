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

/** Collects the series of one run. `quantities` names the properties that can be recorded. */
export class Recorder<Simulation extends Recordable, Name extends string, Own extends string> {
  /** Whether anything was asked for. */
  readonly isWanted: boolean;
  private readonly columns: { name: string; probe: () => unknown; values: unknown[] }[];

  constructor(
    check: Validator,
    simulation: Simulation,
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

  sample(): void {
    for (const { probe, values } of this.columns) values.push(probe());
  }

  get series(): Series<Name | Own> {
    return Object.fromEntries(this.columns.map(({ name, values }) => [name, values])) as Series<
      Name | Own
    >;
  }
}
