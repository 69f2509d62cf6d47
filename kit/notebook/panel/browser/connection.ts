import type { Command, Face, Reply } from "../player.js";

/** A worker that takes this long over one command is stopped. */
const PATIENCE = 10_000;

/** The page's side of a worker. It has one command out at a time, so that none pile up. */
export class Connection {
  private worker: Worker | undefined;
  private timer: number | undefined;
  private waiting: Command[] = [];

  constructor(
    private readonly script: string,
    private readonly listener: (message: Face | Reply) => void,
  ) {}

  get isIdle(): boolean {
    return this.worker !== undefined && this.timer === undefined;
  }

  /** Starts the worker, unless it is running. */
  open(): void {
    if (this.worker) return;
    this.worker = new Worker(this.script);
    this.worker.onmessage = ({ data }: MessageEvent<Face | Reply>): void => {
      this.timer = void clearTimeout(this.timer);
      this.listener(data);
      this.sendNext();
    };
    this.worker.onerror = (): void =>
      this.fail("The simulation could not be loaded. If the course is still running, reset.");
    this.expectAnswer();
  }

  /** A start replaces all that is waiting, and strokes are joined. */
  send(command: Command): void {
    const last = this.waiting.at(-1);
    if (command.kind === "start") this.waiting = [command];
    else if (command.kind === "draw" && last?.kind === "draw") last.points.push(...command.points);
    else this.waiting.push(command);
    this.open();
    this.sendNext();
  }

  close(): void {
    this.worker?.terminate();
    this.worker = this.timer = void clearTimeout(this.timer);
    this.waiting = [];
  }

  private sendNext(): void {
    if (!this.isIdle || this.waiting.length === 0) return;
    this.worker?.postMessage(this.waiting.shift());
    this.expectAnswer();
  }

  private expectAnswer(): void {
    this.timer = window.setTimeout(
      () => this.fail("The simulation got stuck, and was stopped. Change a setting, or reset."),
      PATIENCE,
    );
  }

  private fail(failure: string): void {
    this.close();
    this.listener({ failure });
  }
}
