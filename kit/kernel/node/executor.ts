import { createContext, runInContext, runInThisContext } from "node:vm";
import { CellCompiler, type CellFunction, type CellRuntime } from "./cell-code.js";
import { Interrupted, type Interrupts } from "../interrupts.js";
import { Modules } from "./modules.js";
import type { CellScope } from "./pack.js";
import { compileFailure, runtimeFailure, type Failure } from "./traceback.js";
import type { Source } from "./transpile.js";
import type { TypeChecker } from "./type-checker.js";

export type Outcome = { value: unknown } | { failure: Failure };

/** Runs cells one after another, and keeps their variables. */
export class Executor {
  private readonly sources = new Map<string, Source>();
  private readonly slots = new Map<string, Record<string, unknown>>();
  private readonly scripts: string[] = [];
  private readonly compiler = new CellCompiler();
  private readonly modules: Modules;
  private readonly sigintScope = createContext({ start: undefined });
  /** Counts interrupts. An `await` that spans one is never resumed. */
  private epoch = 0;
  private finish: ((outcome: Outcome) => void) | undefined;

  constructor(
    private readonly types: TypeChecker,
    private readonly interrupts: Interrupts,
  ) {
    this.modules = new Modules(this.sources, interrupts);
  }

  /** Runs a cell; `name` is what errors call it. */
  execute(source: string, name: string): Promise<Outcome> {
    this.interrupts.take();
    return new Promise((resolve) => {
      this.finish = resolve;
      // In a microtask of its own, so that stopping it by force unwinds nothing of the kernel's.
      setImmediate(() => void Promise.resolve().then(() => this.start(source, name, resolve)));
    });
  }

  /** Ends the running cell, and everything that cells are still awaiting. */
  interrupt(): void {
    this.epoch++;
    this.finish?.({ failure: this.explain(new Interrupted()) });
  }

  /** All that a function from a cell can see. */
  get scope(): CellScope {
    return {
      variable: (name) => this.slots.get(name)?.[name],
      packages: this.modules.packages,
      scripts: this.scripts,
    };
  }

  explain(thrown: unknown): Failure {
    return runtimeFailure(thrown, this.sources);
  }

  private async start(
    source: string,
    name: string,
    finish: (outcome: Outcome) => void,
  ): Promise<void> {
    try {
      const faults = this.interrupts.shield(() => this.types.admit(source));
      if (faults.length > 0) return finish({ failure: compileFailure(faults, name, source) });
      const cell = this.interrupts.shield(() => this.load(source, name));
      if (this.interrupts.isPending) throw new Interrupted();
      let value: unknown;
      const runtime = this.runtime((result) => (value = result));
      this.sigintScope.start = (): Promise<void> =>
        cell(this.exports(), this.modules.requireFrom(process.cwd()), runtime);
      await runInContext("start()", this.sigintScope, { breakOnSigint: true });
      finish({ value });
    } catch (error) {
      if (
        (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED"
      ) {
        this.interrupts.dropShields();
        this.interrupt();
      } else finish({ failure: this.explain(error) });
    }
  }

  private load(source: string, name: string): CellFunction {
    this.modules.forgetIfEdited();
    const { script, map } = this.compiler.compile(source);
    this.sources.set(name, { text: source, map });
    this.scripts.push(script);
    return runInThisContext(script, { filename: name, lineOffset: -1 }) as CellFunction;
  }

  private slot(name: string): Record<string, unknown> {
    const slot = this.slots.get(name) ?? {};
    this.slots.set(name, slot);
    return slot;
  }

  /** TypeScript passes on imported names by defining getters on `exports`. */
  private exports(): object {
    const defineProperty = (_: object, name: string, property: PropertyDescriptor): boolean => {
      if (property.get) this.slot(name)[name] = property.get();
      return true;
    };
    return new Proxy({}, { defineProperty });
  }

  private runtime(result: CellRuntime["result"]): CellRuntime {
    const since = async (epoch: number, value: unknown): Promise<unknown> => {
      const settled = Promise.resolve(value);
      await Promise.allSettled([settled]);
      return epoch === this.epoch ? await settled : new Promise(() => undefined);
    };
    const now = (): number => this.epoch;
    return {
      result,
      slot: (name) => this.slot(name),
      unlessInterrupted: (value) => since(now(), value),
      async *untilInterrupted(values): AsyncIterable<unknown> {
        const epoch = now();
        for await (const value of values) yield since(epoch, value);
      },
    };
  }
}
