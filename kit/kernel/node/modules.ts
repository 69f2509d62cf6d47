import { readFileSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { packageRequire } from "../../system/node/paths.js";
import { decodeText } from "../../system/text.js";
import type { Interrupts } from "../interrupts.js";
import { transpile, type Source } from "./transpile.js";
import { stampOf } from "./tslab.js";

/** What cells import: packages, and the user's own files as they are on disk now. */
export class Modules {
  /** Those imported so far that any thread can load too, by name. */
  readonly packages = new Map<string, object>();
  private readonly loaded = new Map<string, { exports: unknown; stamp: string }>();

  constructor(
    private readonly sources: Map<string, Source>,
    private readonly interrupts: Interrupts,
  ) {}

  /** After an edit to any loaded file, all are loaded anew, since any may have imported it. */
  forgetIfEdited(): void {
    const isEdited = [...this.loaded].some(([file, { stamp }]) => stampOf(file) !== stamp);
    if (isEdited) this.loaded.clear();
  }

  /** The `require` of code in a folder. */
  requireFrom(folder: string): (id: string) => unknown {
    return (id) => {
      const file = id.startsWith(".") || path.isAbsolute(id) ? findSource(folder, id) : undefined;
      if (file) return this.loadFile(file);
      // Node never retries a package whose loading was cut short.
      const exports = this.interrupts.shield(() => loadPackage(folder, id));
      if (isOurs(id)) this.packages.set(id, exports as object);
      return exports;
    };
  }

  private loadFile(file: string): unknown {
    const known = this.loaded.get(file);
    if (known) return known.exports;
    const module = { exports: {} as unknown, stamp: "" }; // stale, unless it loads to the end
    const stamp = stampOf(file);
    const text = decodeText(readFileSync(file));
    const name = path.relative(process.cwd(), file);
    this.loaded.set(file, module);
    try {
      if (file.endsWith(".json")) module.exports = JSON.parse(text);
      else {
        const { code, map } = this.interrupts.shield(() => transpile(text, name));
        this.sources.set(name, { text, map });
        const run = compileFunction(code, ["exports", "require", "module"], { filename: name });
        run.call(undefined, module.exports, this.requireFrom(path.dirname(file)), module);
      }
    } catch (error) {
      this.loaded.delete(file);
      throw error;
    }
    module.stamp = stamp;
    return module.exports;
  }
}

/** The file that an import such as "./a", "./a.js" or "./a.ts" means. */
function findSource(folder: string, id: string): string | undefined {
  const base = path.resolve(folder, id);
  const candidates = [
    base.replace(/\.js$/, ".ts"),
    base,
    `${base}.ts`,
    `${base}.js`,
    path.join(base, "index.ts"),
  ];
  return candidates.find(
    (file) => /\.(ts|js|json)$/.test(file) && stampOf(file) !== "" && statSync(file).isFile(),
  );
}

const isOurs = (id: string): boolean => isBuiltin(id) || /^(statphys|mathjs|tslab)(\/|$)/.test(id);

function loadPackage(folder: string, id: string): unknown {
  return isOurs(id) ? packageRequire(id) : createRequire(path.join(folder, "cell.js"))(id);
}
