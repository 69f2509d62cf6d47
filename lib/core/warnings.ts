import type { Validator } from "./validate.js";

/** Told when a simulation can go on, but its results are in doubt. */
export type WarningListener = (message: string) => void;

/** The warnings of one simulation. Each kind is given once; by default on the console. */
export class Warnings {
  private readonly given = new Map<string, string>();
  private readonly listener: WarningListener;

  constructor(check: Validator, listener?: WarningListener) {
    const isListener = listener === undefined || typeof listener === "function";
    check.expect(isListener, "onWarning", listener, "a function that takes a message");
    this.listener = listener ?? ((message): void => globalThis.console.warn(`Warning: ${message}`));
  }

  give(kind: string, message: string): void {
    if (this.given.has(kind)) return;
    this.given.set(kind, message);
    this.listener(message);
  }

  get all(): string[] {
    return [...this.given.values()];
  }
}

/** What a function takes whose result may be in doubt. */
export interface WarningOptions {
  /** Takes the warnings in place of the console. */
  onWarning?: WarningListener;
}

/** Gives the warnings of one call of a function: each once, and with the function's name. */
export function warnerOf(check: Validator, { onWarning }: WarningOptions = {}): WarningListener {
  const warnings = new Warnings(check, onWarning);
  return (message) => warnings.give(message, `${check.caller}: ${message}`);
}
