import type { ProgressListener } from "../../lib/core/progress.js";
import { updatingDisplay } from "../notebook/display.js";
import { bar, REDRAW_SECONDS, secondsSince } from "../notebook/progress.js";
import { Interrupted, type Interrupts } from "./interrupts.js";

const QUIET_SECONDS = 1;

/** One bar for all the simulations of a cell. It appears once they have taken a second. */
export class CellProgress {
  private runs = 0;
  private start = 0;
  private due = QUIET_SECONDS;
  private draw: ReturnType<typeof updatingDisplay> | undefined;

  constructor(private readonly interrupts: Interrupts) {}

  /** The listener for one `run`. It also lets an interrupt stop that run between two steps. */
  watchRun(): ProgressListener {
    const start = performance.now();
    if (this.runs++ === 0) this.start = start;
    const label = `Run ${this.runs}`;
    return (fraction) => {
      if (this.interrupts.isPending) throw new Interrupted();
      const seconds = secondsSince(this.start);
      if (seconds < this.due) return;
      this.due = seconds + REDRAW_SECONDS;
      (this.draw ??= updatingDisplay())(bar(label, fraction, secondsSince(start)));
    };
  }

  /** Completes the bar of a cell that has succeeded; that of any other stays where it stopped. */
  endCell(hasSucceeded: boolean): void {
    const label = this.runs === 1 ? "1 run" : `${this.runs} runs`;
    if (hasSucceeded) this.draw?.(bar(label, 1, secondsSince(this.start)));
    this.runs = 0;
    this.due = QUIET_SECONDS;
    this.draw = undefined;
  }
}
