// Leaves an answer the language and nothing else, and leaves it no way to change the language under the
// checks. Node's --frozen-intrinsics does the second too, but makes array methods ten times slower.
import { runInNewContext } from "node:vm";

/** What could wait, tell the time, or tell when memory is collected. */
const UNREPEATABLE = ["Atomics", "SharedArrayBuffer", "Intl", "WeakRef", "FinalizationRegistry"];

/** One object of each built-in kind whose prototype no global name leads to. */
const unnamedKinds = (): unknown[] => [
  ...[[], new Map(), new Set(), ""].map((iterable) => iterable[Symbol.iterator]()),
  "".matchAll(/./g),
  ([].values() as unknown as { drop?(count: number): unknown }).drop?.(0),
  (globalThis as { Iterator?: { from(source: object): unknown } }).Iterator?.from({}),
  function* (): Generator {},
  async function (): Promise<void> {},
  async function* (): AsyncGenerator {},
];

/** The same as `Object.freeze`, after which V8 would write to all arrays below a prototype slowly. */
function freeze(target: object): void {
  if (!Object.hasOwn(target, "constructor")) return void Object.freeze(target);
  for (const key of Reflect.ownKeys(Object.preventExtensions(target))) {
    const isValue = "value" in (Object.getOwnPropertyDescriptor(target, key) ?? {});
    Object.defineProperty(target, key, {
      configurable: false,
      ...(isValue && { writable: false }),
    });
  }
}

/** Freezes all that can be reached through properties and prototypes. */
export function deepFreeze(...roots: unknown[]): void {
  const found = new Set(roots);
  for (const each of found) {
    if (Object(each) !== each) continue;
    freeze(each as object);
    found.add(Object.getPrototypeOf(each));
    for (const key of Reflect.ownKeys(each as object)) {
      for (const part of Object.values(Object.getOwnPropertyDescriptor(each, key) ?? {}))
        found.add(part);
    }
  }
}

/** A frozen prototype would also forbid `error.name = …` on each object that inherits from it. */
function keepOverridable(prototype: object, names: string[]): unknown[] {
  return names.map((name) => {
    const value: unknown = Reflect.get(prototype, name);
    Object.defineProperty(prototype, name, {
      get: () => value,
      set(this: object, own: unknown) {
        Object.defineProperty(this, name, {
          value: own,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
    return value;
  });
}

/** Removes every global but those of the language, puts `provided` in, and freezes them all. */
export function lockDown(provided: Record<string, unknown>): void {
  const language = runInNewContext("Object.getOwnPropertyNames(globalThis)") as string[];
  const kept = language.filter((name) => !UNREPEATABLE.includes(name));
  for (const key of Reflect.ownKeys(globalThis)) {
    if (!kept.includes(key as string)) Reflect.deleteProperty(globalThis, key);
  }
  Object.assign(globalThis, provided);
  const errors = [Error, TypeError, RangeError, SyntaxError, ReferenceError];
  const behindAccessors = [
    ...keepOverridable(Object.prototype, [
      "constructor",
      "toString",
      "valueOf",
      "toLocaleString",
      "hasOwnProperty",
    ]),
    ...keepOverridable(Function.prototype, ["toString"]),
    ...errors.flatMap(({ prototype }) =>
      keepOverridable(prototype, ["constructor", "name", "message", "toString"]),
    ),
  ];
  deepFreeze(globalThis, ...behindAccessors, ...unnamedKinds());
}
