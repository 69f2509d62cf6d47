// What goes from one thread to another. Plain data travels as it is; all else as a blueprint.
import { types } from "node:util";
import { CATCH_ALL } from "../../../../lib/core/settable.js";

/** Says how to make a value anew. */
export type Blueprint =
  | { kind: "import"; id: string; name?: string }
  | { kind: "call"; id: string; name: string; options: object }
  | { kind: "function"; source: string; scope: Record<string, unknown> };

/** The only key of an object that stands in for a value, and holds its blueprint. */
export const STAND_IN = "$$standIn";

/** Why work cannot move to other threads. The message completes "It runs on one core, because". */
export class Immovable extends Error {}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || [Object.prototype, CATCH_ALL, null].includes(prototype as object);
}

/** Whether a value has no parts that need looking at, and reaches another thread unchanged. */
function isAtom(value: unknown): boolean {
  if (typeof value === "object") return value === null || types.isTypedArray(value);
  return typeof value !== "function" && typeof value !== "symbol";
}

export function kindOf(value: unknown): string {
  return `a ${typeof value === "object" ? value?.constructor?.name : typeof value}`;
}

/**
 * Copies arrays and plain objects, keeping what is shared or circular so. `other` gives the copy of
 * each part that is neither, and is told the name under which that was found.
 */
export function copier(
  other: (value: unknown, name: string) => unknown,
  isOther: (value: unknown) => boolean = () => false,
): (value: unknown, name: string) => unknown {
  const copies = new Map<unknown, unknown>();
  return function copy(value, name): unknown {
    if (isAtom(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (!isPlain(value) || isOther(value)) {
      copies.set(value, other(value, name));
      return copies.get(value);
    }
    const isList = Array.isArray(value);
    const result = (isList ? new Array(value.length) : {}) as Record<string, unknown>;
    copies.set(value, result);
    for (const key of Object.keys(value)) result[key] = copy(value[key], isList ? name : key);
    return result;
  };
}
