// What an answer finds beside the language. All of it behaves the same in every run.
import { formatWithOptions } from "node:util";
import { Random } from "../../../lib/core/random.js";
import { report } from "./report-line.js";

const MOST_PRINTED = 1000;

function answerConsole(): object {
  let left = MOST_PRINTED;
  function print(...values: unknown[]): void {
    if (left <= 0) return;
    const text = `${formatWithOptions({ customInspect: false }, ...values)}\n`;
    report({ printed: text.length >= left ? `${text.slice(0, left)}…` : text });
    left -= text.length;
  }
  const printing = ["log", "info", "debug", "warn", "error", "dir", "table", "trace"];
  return {
    ...Object.fromEntries(Object.keys(console).map((name) => [name, (): void => undefined])),
    ...Object.fromEntries(printing.map((name) => [name, print])),
    assert: (holds: unknown, ...values: unknown[]) =>
      holds || print("Assertion failed:", ...values),
  };
}

/** Seeds `Math.random`, makes the clock tick once each time it is read, and returns the new globals. */
export function answerGlobals(seed: number): Record<string, unknown> {
  const random = new Random(seed);
  const uniform = random.uniform.bind(random);
  Math.random = (): number => uniform();
  let ticks = 0;
  const now = (Date.now = (): number => ++ticks);
  const clock = new Proxy(Date, {
    apply: (target) => String(new target(now())),
    construct: (target, args, made) =>
      Reflect.construct(target, args.length ? args : [now()], made) as object,
  });
  Date.prototype.constructor = clock;
  const clone = structuredClone;
  return {
    console: answerConsole(),
    Date: clock,
    performance: { now },
    structuredClone: (value: unknown) => clone(value),
  };
}
