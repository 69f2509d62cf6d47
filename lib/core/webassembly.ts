import type { Validator } from "./validate.js";

/** Where the innermost loops run. The two agree to rounding; in DSMC, in their statistics. */
export type Backend = "webassembly" | "typescript";

export function checkBackend(check: Validator, backend: Backend = "webassembly"): Backend {
  return check.oneOf("backend", backend, ["webassembly", "typescript"]);
}

// The little of WebAssembly that we use. Node's types and a browser's declare it differently.
interface Memory {
  buffer: ArrayBuffer;
}
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (size: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE = 65_536;

/** The program's own constants lie below this. */
const FIRST_ADDRESS = 16_384;

/** Lays out arrays of so many bytes one after another, each from a cache line of its own. */
export function addresses<Name extends string>(
  bytes: Record<Name, number>,
): Record<Name | "end", number> {
  let end = FIRST_ADDRESS;
  const starts = Object.entries<number>(bytes).map(([name, size]) => {
    const start = end;
    end += 64 * Math.ceil(size / 64);
    return [name, start];
  });
  return { ...(Object.fromEntries(starts) as Record<Name, number>), end };
}

/** A program with a memory of its own. It goes when its simulation does, like any other object. */
export interface Machine<Exports> {
  exports: Exports;
  /** It never grows: once any has, V8 reads all typed arrays more slowly. */
  buffer: ArrayBuffer;
}

/** Returns a maker of machines, which compiles once. It gives undefined where WebAssembly cannot run. */
export function machines<Exports>(
  program: Uint8Array,
): (bytes: number) => Machine<Exports> | undefined {
  let module: object | undefined;
  return (bytes) => {
    try {
      const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
      const { exports } = new WebAssembly.Instance((module ??= new WebAssembly.Module(program)), {
        env: { memory },
      });
      return { exports: exports as Exports, buffer: memory.buffer };
    } catch {
      return undefined; // no SIMD, or no address space left
    }
  };
}
