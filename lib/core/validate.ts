import { closest, distance } from "fastest-levenshtein";
import { InputError } from "./errors.js";

/** A value as it should appear in an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** The mend for an unknown name: the nearest known one if it looks like a slip, else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none to choose from.";
  const nearest = closest(name, known);
  const isSlip = distance(name, nearest) <= Math.max(1, nearest.length / 3);
  return isSlip ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
}

export interface Limit {
  most: number;
  bytesEach: number;
}

/** Checks the arguments of one public function. Every message starts with that function's name. */
export class Validator {
  constructor(readonly caller: string) {}

  fail(message: string): never {
    throw new InputError(`${this.caller}: ${message}`);
  }

  /** Refuses misspelt options, which would otherwise fall back to their defaults in silence. */
  options<T extends object>(options: T, known: readonly (keyof T & string)[]): void {
    if (typeof options !== "object" || options === null || isList(options)) {
      this.fail(`expected options such as { ${known[0]}: … }, but got ${describe(options)}.`);
    }
    const names: readonly string[] = known;
    for (const name of Object.keys(options)) {
      if (!names.includes(name)) this.fail(`unknown option "${name}". ${suggest(name, known)}`);
    }
  }

  oneOf<T extends string>(name: string, value: T, known: readonly T[]): T {
    if (known.includes(value)) return value;
    this.fail(`${name} cannot be ${describe(value)}. ${suggest(String(value), known)}`);
  }

  finite(name: string, value: number): number {
    return this.expect(Number.isFinite(value), name, value, "a finite number");
  }

  positive(name: string, value: number): number {
    return this.expect(Number.isFinite(value) && value > 0, name, value, "a positive number");
  }

  nonNegative(name: string, value: number): number {
    const ok = Number.isFinite(value) && value >= 0;
    return this.expect(ok, name, value, "zero or a positive number");
  }

  integer(name: string, value: number, least: number): number {
    const ok = Number.isSafeInteger(value) && value >= least;
    return this.expect(ok, name, value, `a whole number of at least ${least}`);
  }

  boolean(name: string, value: boolean): boolean {
    return this.expect(typeof value === "boolean", name, value, "true or false");
  }

  text(name: string, value: string): string {
    return this.expect(typeof value === "string" && value !== "", name, value, "some text");
  }

  /** A flat list of at least `least` finite numbers. */
  numbers(name: string, values: ArrayLike<number>, least = 1): void {
    this.expect(isList(values), name, values, "a list of numbers");
    if (values.length < least) {
      this.fail(`${name} needs at least ${least} numbers, but has ${values.length}.`);
    }
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) this.finite(`${name}[${i}]`, values[i]);
    }
  }

  /** A flat list of exactly `length` finite numbers; `reason` says why that many. */
  exactly(name: string, values: ArrayLike<number>, length: number, reason: string): void {
    this.numbers(name, values, 0);
    if (values.length !== length) {
      this.fail(`${name} has ${values.length} numbers, but needs ${length}: ${reason}.`);
    }
  }

  /** Refuses more things than a limit allows, before their memory is taken. */
  size(count: number, things: string, { most, bytesEach }: Limit, mend = "Use fewer."): void {
    if (count <= most) return;
    const gigabytes = +((count * bytesEach) / 1e9).toPrecision(2);
    this.fail(`${count} ${things} would need ${gigabytes} GB, and the limit is ${most}. ${mend}`);
  }

  expect<T>(ok: boolean, name: string, value: T, wanted: string): T {
    if (!ok) this.fail(`${name} must be ${wanted}, but is ${describe(value)}.`);
    return value;
  }
}
