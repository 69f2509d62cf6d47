// The seam with tslab: everything that depends on the insides of its pinned version is here.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import type * as ConverterModule from "tslab/dist/converter.js";
import type * as InspectModule from "tslab/dist/inspect.js";
import { packageRequire, publicDeclarations } from "../../system/node/paths.js";

const tslabRequire = createRequire(packageRequire.resolve("tslab"));

/** The TypeScript that tslab compiles cells with. */
export const ts = tslabRequire("@tslab/typescript-for-tslab") as typeof TypeScript;

const folderOf = (name: string): string =>
  path.dirname(tslabRequire.resolve(`${name}/package.json`));

const COMPILER_OPTIONS: TypeScript.CompilerOptions = {
  rootDir: undefined, // tslab's own forbids imports from "../"
  types: ["node"],
  typeRoots: [path.dirname(folderOf("@types/node"))],
  allowImportingTsExtensions: true,
  emitDeclarationOnly: true,
  pathsBasePath: process.cwd(),
  paths: {
    ...Object.fromEntries(publicDeclarations().map(([name, file]) => [name, [file]])),
    // Only by a relative path does the compiler find its way back to the name, as it must for a cell's declarations.
    mathjs: [
      path.relative("", path.join(folderOf("mathjs"), "types", "index.d.ts")).replaceAll("\\", "/"),
    ],
  },
};

// File watchers fire at any time, and a directory watcher that does so wedges tslab.
// Here nothing is watched: `noticeEdits` looks at the files just before they are needed.
const watched = new Set<{ file: string; stamp: string; notify: TypeScript.FileWatcherCallback }>();

/** Changes whenever a file does; empty if there is no such file. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : "";
}

ts.sys.watchDirectory = (): TypeScript.FileWatcher => ({ close: () => undefined });
ts.sys.watchFile = (file, notify): TypeScript.FileWatcher => {
  const entry = { file, notify, stamp: stampOf(file) };
  if (!file.includes("/node_modules/")) watched.add(entry);
  return { close: () => void watched.delete(entry) };
};

export function noticeEdits(): void {
  const { Changed, Deleted } = ts.FileWatcherEventKind;
  for (const entry of [...watched]) {
    const stamp = stampOf(entry.file);
    if (stamp !== entry.stamp) entry.notify(entry.file, stamp ? Changed : Deleted);
    entry.stamp = stamp;
  }
}

type Builder = TypeScript.EmitAndSemanticDiagnosticsBuilderProgram;

/** tslab's host with our options, writing nothing but the declarations of the cell itself. */
function createWatchCompilerHost(
  files: string[],
  options: TypeScript.CompilerOptions,
  system: TypeScript.System,
): TypeScript.WatchCompilerHostOfFilesAndCompilerOptions<Builder> {
  const createProgram: TypeScript.CreateProgram<Builder> = (roots, settings, host, old) => {
    const builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(roots, settings, host, old);
    builder.emit = (file, write, token, _, transformers): TypeScript.EmitResult => {
      if (!file?.fileName.endsWith("/__tslab__.ts")) return { emitSkipped: true, diagnostics: [] };
      const keep = (_name: string, text: string): void =>
        write?.("outDir/__tslab__.d.ts", text, false);
      return builder.getProgram().emit(file, keep, token, true, transformers);
    };
    return builder;
  };
  const ignore = (): void => undefined;
  const settings = { ...options, ...COMPILER_OPTIONS };
  const host = ts.createWatchCompilerHost(files, settings, system, createProgram, ignore, ignore);
  // The user's imports are looked up afresh each time, since a missing file may have appeared.
  const isUsers = (file: string): boolean => !file.endsWith(".d.ts");
  host.hasInvalidatedResolutions = isUsers;
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, settings);
  host.resolveModuleNameLiterals = (
    names,
    file,
  ): TypeScript.ResolvedModuleWithFailedLookupLocations[] =>
    names.map((name) =>
      ts.resolveModuleName(name.text, file, settings, system, isUsers(file) ? undefined : cache),
    );
  return host;
}

// tslab has no options for any of this, so it is handed a TypeScript with two functions replaced.
const cached = tslabRequire.cache[
  tslabRequire.resolve("@tslab/typescript-for-tslab")
] as NodeJS.Module;
cached.exports = {
  ...ts,
  createWatchCompilerHost,
  transpileModule: (): object => ({ outputText: "" }),
};

export const { createConverter, isCompleteCode } = tslabRequire(
  "./converter.js",
) as typeof ConverterModule;
export const { printQuickInfo } = tslabRequire("./inspect.js") as typeof InspectModule;

type WriteDisplay = (content: Record<string, unknown>, update: boolean) => void;

/** Makes `tslab.display` work in cells. */
export function connectTslabDisplay(write: WriteDisplay): void {
  (tslabRequire("./jupyter.js") as { lastWriteDisplayData: WriteDisplay }).lastWriteDisplayData =
    write;
}
