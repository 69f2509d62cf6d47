// Whatever a user sets takes effect, or is answered with a message. Types cannot see to that, since
// JavaScript has none; nor can freezing, since a write to a frozen object is silent in sloppy mode.
//
// `settable` answers an assignment at once. Call it last in a constructor, or on what a factory returns:
//
//   settable(this, "Gas", { dt: fixed, particles: "Write into its arrays.", gravity: checkGravity });
//
// `Watch` answers a write into an array, or into plain data, the next time that the simulation looks:
//
//   this.watch = new Watch("Gas", "particles", particles, { velocities: free, masses: () => this.weigh() });
//   runSteps(this, advance, QUANTITIES, options, this.watch);
import { InputError } from "./errors.js";
import { suggest } from "./validate.js";

type Fields = Record<string, unknown>;

/** The answer to a change that cannot take effect, when there is no better advice. */
export const fixed = "Make a new one with the value that you want.";

/** The answer to a change that takes effect by itself. */
export const free = (): void => {};

/** For each name, the advice with which it is refused; or a function, which checks it and acts on it. */
export type Answers<T> = { [Name in keyof T]?: string | ((value: T[Name]) => unknown) } & {
  [name: string]: string | ((value: never) => unknown) | undefined;
};

/** The same answer for each of several names. */
export function answering<Answer>(
  names: readonly string[],
  answer: Answer,
): Record<string, Answer> {
  return Object.fromEntries(names.map((name) => [name, answer]));
}

/**
 * Guards the fields in `answers`, which may also name what the object lacks, such as its options.
 * A function is called before the value is stored, and may throw. Every getter without a setter is
 * refused too, and a new property is kept with a warning. Other fields, the private ones, are left
 * alone. Reading a guarded object takes a few nanoseconds longer, so keep it out of inner loops.
 */
export function settable<T extends object>(
  object: T,
  owner: string,
  answers: Answers<T> = {},
  warn: (message: string) => void = warnOnConsole,
): T {
  const { found, root } = propertiesOf(object);
  const readOnly = [...found.keys()].filter(
    (name) => found.get(name)!.get && !found.get(name)!.set,
  );
  for (const name of new Set([...readOnly, ...Object.keys(answers)])) {
    const answer = answers[name] ?? "It follows from the state.";
    const property = found.get(name);
    let value: unknown = property?.value;
    const set = (next: unknown): void => {
      if (typeof answer === "string") throw refusal(owner, name, answer);
      answer(next as never);
      value = next;
    };
    const get = (): unknown => (property?.get ? property.get.call(object) : value);
    const enumerable = Object.prototype.propertyIsEnumerable.call(object, name);
    Object.defineProperty(object, name, { get, set, enumerable, configurable: true });
  }
  const known = [...found.keys()].filter((name) => name in answers || "get" in found.get(name)!);
  Object.defineProperties(object, {
    [ON_NEW]: {
      configurable: true,
      value: (name: string) => isOfSubclass(object) || warn(unread(owner, name, known)),
    },
    // Node's console would otherwise show "[Getter/Setter]" for each value.
    [Symbol.for("nodejs.util.inspect.custom")]: {
      configurable: true,
      value: () => ({ ...object }),
    },
  });
  if (root) Object.setPrototypeOf(root, CATCH_ALL);
  return object;
}

/** Answers that refuse each field of an object, but for its functions, which may be replaced. */
export function fixedFields(object: object, advice: string = fixed): Record<string, string> {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(object));
  const names = fields.filter(([, { value }]) => typeof value !== "function").map(([name]) => name);
  return Object.fromEntries(names.map((name) => [name, advice]));
}

/** `settable` for an object of which nothing can be set. */
export function unchangeable<T extends object>(object: T, owner: string, advice?: string): T {
  return settable<object>(object, owner, fixedFields(object, advice)) as T;
}

/** None of the library's classes extends another, so such a one is the user's, and reads what it adds. */
function isOfSubclass({ constructor }: object): boolean {
  return Object.getPrototypeOf(constructor) !== Function.prototype;
}

/** All that an object has or inherits, and the last link of its chain, unless that is CATCH_ALL. */
function propertiesOf(object: object): { found: Map<string, PropertyDescriptor>; root?: object } {
  const found = new Map<string, PropertyDescriptor>();
  for (let link = object; ; link = Object.getPrototypeOf(link) as object) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (!found.has(name)) found.set(name, property);
    }
    const next: unknown = Object.getPrototypeOf(link);
    if (next === CATCH_ALL) return { found };
    if (next === Object.prototype || next === null) return { found, root: link };
  }
}

const ON_NEW = Symbol("onNew");

/** At the end of a chain of prototypes, it is reached only by names that no link has. */
export const CATCH_ALL: object = new Proxy(
  {},
  {
    set(target, name, value, object: { [ON_NEW]?: (name: string) => void }): boolean {
      if (typeof name === "string" && !(name in target)) object[ON_NEW]?.(name);
      return Reflect.set(target, name, value, object);
    },
  },
);

/**
 * Notices what a user writes into the fields of `data`, arrays included, while it is lent: between
 * runs, and to an observer. A function in `answers` acts on the change, which is undone if it
 * throws. Any other change is undone and refused. A list that replaces one as long is copied into it.
 */
export class Watch<T extends object = object> {
  private readonly kept = new Map<string, { value: unknown; content?: List }>();
  private readonly added = new Set<string>();
  private isLent = false;

  constructor(
    private readonly owner: string,
    private readonly label: string,
    private readonly data: T,
    private readonly answers: Answers<T> = {},
    private readonly warn: (message: string) => void = warnOnConsole,
  ) {
    for (const [name, value] of Object.entries(data) as [string, unknown][]) {
      this.kept.set(name, { value });
    }
    this.lend();
  }

  /** From here on, any change is the user's. */
  lend(): void {
    for (const [name, field] of this.kept) {
      const value = (field.value = (this.data as Fields)[name]);
      if (isList(value) && this.answers[name] !== free) field.content = copy(value, field.content);
    }
    this.isLent = true;
  }

  /** Answers, and leaves the data to the simulation until the next `lend`. */
  takeBack(): void {
    this.answer();
    this.isLent = false;
  }

  /** Deals with what has changed. Call it before reporting anything that depends on the data. */
  answer(): void {
    if (!this.isLent) return;
    const data = this.data as Fields;
    for (const name of Object.keys(data)) {
      if (this.kept.has(name) || this.added.has(name)) continue;
      this.warn(unread(this.owner, `${this.label}.${name}`, []));
      this.added.add(name);
    }
    const changed = [...this.kept.keys()].filter((name) => this.hasChanged(name));
    if (changed.length === 0) return;
    this.isLent = false; // an answer may itself ask for one
    try {
      for (const name of changed) this.act(name);
    } catch (error) {
      for (const name of changed) this.undo(name);
      throw error;
    } finally {
      this.lend();
    }
  }

  private hasChanged(name: string): boolean {
    const data = this.data as Fields;
    const { value, content } = this.kept.get(name)!;
    const now = data[name];
    if (now !== value && isList(value) && isList(now) && now.length === value.length) {
      data[name] = copy(now, value);
    }
    if (!Object.is(data[name], value)) return true;
    return content !== undefined && differ(value as List, content);
  }

  private act(name: string): void {
    const { value, content } = this.kept.get(name)!;
    const now = (this.data as Fields)[name];
    const isResized = isList(value) && (now !== value || value.length !== content?.length);
    const answer = isResized ? `It must stay a list of as many. ${fixed}` : this.answers[name];
    if (typeof answer === "function") answer(now as never);
    else throw refusal(this.owner, `${this.label}.${name}`, answer ?? fixed);
  }

  private undo(name: string): void {
    const { value, content } = this.kept.get(name)!;
    if (content && Array.isArray(value)) value.length = content.length;
    (this.data as Fields)[name] = content ? copy(content, value as List) : value;
  }
}

type List = unknown[] | Float64Array;

function isList(value: unknown): value is List {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function copy(from: List, to?: List): List {
  if (to?.length !== from.length) return from.slice();
  if (Array.isArray(to)) for (let n = 0; n < to.length; n++) to[n] = from[n];
  else to.set(from as Float64Array);
  return to;
}

function differ(a: List, b: List): boolean {
  if (a.length !== b.length) return true;
  if (Array.isArray(a)) return a.some((entry, n) => !Object.is(entry, b[n]));
  // A loop of its own, which sees typed arrays only, is several times faster.
  for (let n = 0; n < a.length; n++) if (a[n] !== b[n] && !Object.is(a[n], b[n])) return true;
  return false;
}

function refusal(owner: string, name: string, advice: string): InputError {
  return new InputError(`${owner}: ${name} cannot be changed. ${advice}`);
}

function unread(owner: string, name: string, known: readonly string[]): string {
  const hint = suggest(name, known);
  return `${owner}: nothing reads "${name}", so setting it has no effect.${hint.startsWith("Did") ? ` ${hint}` : ""}`;
}

function warnOnConsole(message: string): void {
  globalThis.console.warn(`Warning: ${message}`);
}
