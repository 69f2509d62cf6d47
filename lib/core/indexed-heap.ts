/**
 * One time for each of N particles, with the earliest always at hand. The particles form a binary
 * tree in which no child is earlier than its parent: `part[p]` is the particle at place p, whose
 * children are at 2p + 1 and 2p + 2, and `pos[i]` is the place of particle i. Knowing that place
 * lets any particle's time change in O(log N).
 */
export class IndexedHeap {
  private readonly part: Int32Array;
  private readonly pos: Int32Array;
  /** By place rather than by particle, so that siblings are neighbours in memory. */
  private readonly times: Float64Array;

  /** All times start as Infinity. */
  constructor(count: number) {
    this.part = new Int32Array(count).map((_, i) => i);
    this.pos = this.part.slice();
    this.times = new Float64Array(count).fill(Infinity);
  }

  get first(): number {
    return this.part[0];
  }

  get firstTime(): number {
    return this.times[0];
  }

  set(i: number, time: number): void {
    const { times } = this;
    let place = this.pos[i];
    while (place > 0 && time < times[(place - 1) >> 1]) place = this.pull((place - 1) >> 1, place);
    for (let child = 2 * place + 1; child < times.length; child = 2 * place + 1) {
      if (child + 1 < times.length && times[child + 1] < times[child]) child++;
      if (!(times[child] < time)) break;
      place = this.pull(child, place);
    }
    this.put(place, i, time);
  }

  /** Subtracts the same amount from all times, which keeps their order. */
  rewind(by: number): void {
    for (let place = 0; place < this.times.length; place++) this.times[place] -= by;
  }

  /** Fills the hole at `to` from `from`, and returns the new hole. */
  private pull(from: number, to: number): number {
    this.put(to, this.part[from], this.times[from]);
    return from;
  }

  private put(place: number, i: number, time: number): void {
    this.part[place] = i;
    this.pos[i] = place;
    this.times[place] = time;
  }
}
