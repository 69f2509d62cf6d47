import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../lib/core/errors.js";
import type { Bundle } from "../../notebook/display.js";
import { bundleOfResult } from "../../notebook/node/show.js";
import type { CellProgress } from "../cell-progress.js";
import { completeness } from "./completeness.js";
import type { Executor } from "./executor.js";
import type { Interrupts } from "../interrupts.js";
import type { Content, Message } from "../messages.js";
import type { Outputs, Publish } from "./outputs.js";
import type { Request } from "./sockets.js";
import { kernelInfo } from "./spec.js";
import type { Failure } from "./traceback.js";
import type { TypeChecker } from "./type-checker.js";

export interface ShellParts {
  types: TypeChecker;
  executor: Executor;
  interrupts: Interrupts;
  outputs: Outputs;
  progress: CellProgress;
  publish: Publish;
  shutDown(): void;
}

/** How long a failed cell waits for the cells that were sent right behind it, in milliseconds. */
const STRAGGLERS = 50;

// Jupyter counts cursor positions in code points, JavaScript in UTF-16 units.
const toOffset = (code: string, cursor: number): number =>
  [...code].slice(0, cursor).join("").length;
const toCursor = (code: string, offset: number): number => [...code.slice(0, offset)].length;

function codeOf({ content: { code = "" } }: Message): string {
  if (typeof code === "string") return code;
  throw new InputError('The "code" of a request must be text.');
}

/** Answers the requests of the shell channel, one at a time and in order. */
export class Shell {
  private executionCount = 0;
  private queue: Promise<void> = Promise.resolve();
  private received = 0;
  /** Cells among the first so many requests were queued behind one that failed. */
  private abortedUpTo = 0;

  constructor(private readonly parts: ShellParts) {}

  receive(request: Request): void {
    const position = ++this.received;
    this.queue = this.queue.then(() => this.handle(request, position <= this.abortedUpTo));
  }

  private async handle(request: Request, isAborted: boolean): Promise<void> {
    const { publish, outputs, executor } = this.parts;
    const { message } = request;
    publish("status", { execution_state: "busy" }, message);
    let reply: Content | undefined;
    try {
      if (message.header.msg_type !== "execute_request") reply = this.answer(message);
      else if (isAborted) reply = { status: "aborted", execution_count: this.executionCount };
      else reply = await this.execute(message);
    } catch (error) {
      reply = { status: "error", execution_count: this.executionCount, ...executor.explain(error) };
    }
    outputs.flush();
    if (reply) request.reply(reply);
    publish("status", { execution_state: "idle" }, message);
    if (message.header.msg_type === "shutdown_request") this.parts.shutDown();
  }

  private async execute(message: Message): Promise<Content> {
    const { outputs } = this.parts;
    const { silent = false, store_history = true, stop_on_error = true } = message.content;
    const code = codeOf(message);
    if (!silent && store_history) this.executionCount++;
    const execution_count = this.executionCount;
    outputs.begin(silent ? undefined : message);
    outputs.send("execute_input", { code, execution_count });

    const outcome = await this.evaluate(
      code,
      silent ? "a silent cell" : `cell [${execution_count}]`,
    );
    if ("data" in outcome) {
      const { data } = outcome;
      if (data) outputs.send("execute_result", { data, metadata: {}, execution_count });
      const user_expressions = await this.evaluateAll(message.content.user_expressions);
      return { status: "ok", execution_count, payload: [], user_expressions };
    }
    outputs.send("error", { ...outcome.failure });
    if (stop_on_error && !silent) {
      await sleep(STRAGGLERS);
      this.abortedUpTo = this.received;
    }
    return { status: "error", execution_count, ...outcome.failure };
  }

  /** Runs code, and gives its value as it is shown. Showing it can fail too. */
  private async evaluate(
    code: string,
    name: string,
  ): Promise<{ data: Bundle | undefined } | { failure: Failure }> {
    const { executor, progress } = this.parts;
    const outcome = await executor.execute(code, name);
    progress.endCell("value" in outcome);
    try {
      return "value" in outcome ? { data: bundleOfResult(outcome.value) } : outcome;
    } catch (error) {
      return { failure: executor.explain(error) };
    }
  }

  /** The `user_expressions` of a request. Each succeeds or fails by itself. */
  private async evaluateAll(expressions: unknown): Promise<Content> {
    const results: [string, Content][] = [];
    for (const [key, code] of Object.entries(expressions ?? {})) {
      const outcome = await this.evaluate(`(${String(code)}\n)`, "an expression");
      results.push([
        key,
        "failure" in outcome
          ? { status: "error", ...outcome.failure }
          : { status: "ok", data: outcome.data ?? { "text/plain": "undefined" }, metadata: {} },
      ]);
    }
    return Object.fromEntries(results);
  }

  private answer(message: Message): Content | undefined {
    const { types, interrupts, publish } = this.parts;
    const { header, content } = message;
    const code = codeOf(message);
    const offset = toOffset(code, content.cursor_pos as number);
    switch (header.msg_type) {
      case "kernel_info_request":
        return kernelInfo();
      case "complete_request": {
        const { candidates, start, end } = interrupts.shield(() => types.complete(code, offset));
        const [cursor_start, cursor_end] = [toCursor(code, start), toCursor(code, end)];
        return { status: "ok", matches: candidates, cursor_start, cursor_end, metadata: {} };
      }
      case "inspect_request": {
        const text = interrupts.shield(() => types.describe(code, offset));
        return {
          status: "ok",
          found: Boolean(text),
          data: text ? { "text/plain": text } : {},
          metadata: {},
        };
      }
      case "is_complete_request":
        return completeness(code);
      case "comm_open":
        // There are no targets, and a front end must be told so.
        publish("comm_close", { comm_id: content.comm_id, data: {} }, message);
        return undefined;
      case "comm_info_request":
        return { status: "ok", comms: {} };
      case "history_request":
        return { status: "ok", history: [] };
      case "shutdown_request":
        return { status: "ok", restart: content.restart === true };
      default:
        return undefined;
    }
  }
}
