// What panels keep of a run, for their plots.
import { line, points, type Layer } from "../../../lib/plot/index.js";

/** The latest values of some quantities. */
export class History<Name extends string> {
  private readonly rows: Record<Name | "time", number>[] = [];

  constructor(private readonly length = 300) {}

  add(row: Record<Name | "time", number>): void {
    if (this.rows.push(row) > this.length) this.rows.shift();
  }

  column(name: Name | "time"): number[] {
    return this.rows.map((row) => row[name]);
  }

  line(quantity: Name, name: string = quantity): Layer {
    return line(this.column("time"), this.column(quantity), { name });
  }

  /** The range of a time axis that is at least `span` long. */
  range(span: number): number[] {
    const times = this.column("time");
    return [times[0], Math.max(times[0] + span, times[times.length - 1])];
  }
}

/** The running mean of a list. It forgets in about `memory` samples. */
export class Average {
  values: number[] = [];
  private count = 0;

  constructor(private readonly memory = Infinity) {}

  add(sample: readonly number[]): void {
    const weight = 1 / Math.min(++this.count, this.memory);
    this.values = sample.map((value, n) => (1 - weight) * (this.values[n] ?? 0) + weight * value);
  }
}

/** A running histogram, as a probability density. */
export class Tally {
  private readonly average: Average;

  constructor(
    readonly range: number[],
    memory?: number,
    private readonly bins = 31,
  ) {
    this.average = new Average(memory);
  }

  add(values: readonly number[]): void {
    const width = (this.range[1] - this.range[0]) / this.bins;
    const density = new Array<number>(this.bins).fill(0);
    for (const value of values) {
      const bin = Math.floor((value - this.range[0]) / width);
      if (bin >= 0 && bin < this.bins) density[bin] += 1 / (width * values.length);
    }
    this.average.add(density);
  }

  get densities(): number[] {
    return this.average.values;
  }

  points(name: string): Layer {
    const [low, high] = this.range;
    return points(
      this.densities.map((_, n) => low + ((n + 0.5) * (high - low)) / this.bins),
      this.densities,
      { name },
    );
  }
}

/** Three digits. */
export const short = (value: number): string =>
  String(Number(value.toPrecision(3))).replace("-", "−");
