import type { Content, Message } from "../messages.js";

export type Publish = (type: string, content: Content, parent: Message) => void;

/** A cell's first writes go out one by one, so that each shows at once. Later ones are batched. */
const SINGLE_WRITES = 200;
const BATCH_MILLISECONDS = 100;
/** An endless loop that prints would otherwise exhaust the browser. */
const MOST_CHARACTERS = 5_000_000;

/** Sends what a cell prints and displays, in order. Late output goes to the latest cell. */
export class Outputs {
  private cell: Message | undefined;
  private writes = 0;
  private characters = 0;
  private batch: { name: string; text: string; since: number } | undefined;

  constructor(private readonly publish: Publish) {}

  /** Directs output to a cell; to nowhere, for a silent request. */
  begin(cell: Message | undefined): void {
    this.flush();
    this.cell = cell;
    this.writes = this.characters = 0;
  }

  send(type: string, content: Content): void {
    this.flush();
    if (this.cell) this.publish(type, content, this.cell);
  }

  write(name: "stdout" | "stderr", text: string): void {
    const room = MOST_CHARACTERS - this.characters;
    if (room < 0) return;
    this.characters += text.length;
    if (this.batch?.name !== name) this.flush();
    if (!this.batch) {
      this.batch = { name, text: "", since: performance.now() };
      if (this.writes >= SINGLE_WRITES) setTimeout(() => this.flush(), BATCH_MILLISECONDS);
    }
    this.batch.text += text.slice(0, room);
    const isDue = performance.now() - this.batch.since > BATCH_MILLISECONDS;
    if (++this.writes <= SINGLE_WRITES || isDue) this.flush();
    if (text.length > room) {
      const notice = `\nOnly the first ${MOST_CHARACTERS} characters of a cell are shown. Write the rest to a file.\n`;
      this.send("stream", { name: "stderr", text: notice });
    }
  }

  flush(): void {
    if (!this.batch) return;
    const { name, text } = this.batch;
    this.batch = undefined;
    if (this.cell) this.publish("stream", { name, text }, this.cell);
  }

  /** Takes over the process's stdout and stderr, and with them `console`. */
  capture(): void {
    for (const name of ["stdout", "stderr"] as const) {
      const decoder = new TextDecoder();
      process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        this.write(
          name,
          typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }),
        );
        const done = rest.at(-1);
        if (typeof done === "function") (done as () => void)();
        return true;
      };
    }
  }
}
