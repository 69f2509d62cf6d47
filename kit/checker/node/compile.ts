import { readFile } from "node:fs/promises";
import path from "node:path";
import { build, type BuildFailure, type BuildOptions, type Message, type Plugin } from "esbuild";
import { built, isInside, packageRequire, publicModules } from "../../system/node/paths.js";
import { decodeText } from "../../system/text.js";

/** A file and those it imports, as one CommonJS script. */
export interface Compiled {
  code: string;
  sourceMap: string;
  /** The packages that it leaves to `require`, and the file of each. */
  imports: Record<string, string>;
}

export class CompileError extends Error {}

/** The text of a student's file by its name, without `.ts`, if there is one. */
export type ReadAnswer = (name: string) => string | undefined;

function isLibrary(id: string): boolean {
  const modules = publicModules();
  return id === "mathjs" || (Object.hasOwn(modules, id) && isInside(built("lib"), modules[id]));
}

/** esbuild sees only what `read` gives it, and never the disk. */
const answerFiles = (read: ReadAnswer): Plugin => ({
  name: "answer-files",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: id }) => {
      if (isLibrary(id)) return { path: id, external: true };
      const name = /^\.\/([\p{L}\p{N}_-]+)(\.[jt]s)?$/u.exec(id)?.[1];
      const contents = name && read(name);
      if (contents !== undefined)
        return { path: `${name}.ts`, namespace: "answer", pluginData: contents };
      const text = name
        ? `There is no ${name}.ts beside this answer. Add it, or mend the import.`
        : `An answer cannot import "${id}". It may use the library (such as "statphys/core"), "mathjs" and the answers in its own folder.`;
      return { errors: [{ text }] };
    });
    bundler.onLoad({ filter: /./ }, ({ namespace, pluginData }) =>
      namespace === "answer"
        ? { contents: pluginData as string, loader: "ts" }
        : { errors: [{ text: "An answer must name each file that it imports." }] },
    );
  },
});

/** Checks carry their own copy of the library, so nothing that an answer does to its copy reaches them. */
const ownLibrary: Plugin = {
  name: "own-library",
  setup(bundler) {
    bundler.onResolve({ filter: /^(statphys\/|mathjs$)/ }, ({ path: id, kind }) =>
      kind === "dynamic-import" ? { external: true } : { path: packageRequire.resolve(id) },
    );
    bundler.onLoad({ filter: /\.ts$/ }, async (file) => ({
      contents: decodeText(await readFile(file.path)),
      loader: "ts",
    }));
  },
};

function explain({ text, location }: Message): string {
  if (!location) return text;
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
  const from = Math.max(0, column - 100);
  const quoted = `${location.lineText.slice(from, from + 200)}\n${" ".repeat(column - from)}^`;
  return `${location.file.replace("answer:", "")}, line ${location.line}: ${text}\n${quoted}`;
}

async function compile(options: BuildOptions): Promise<Compiled> {
  try {
    const { outputFiles, metafile } = await build({
      ...options,
      outfile: "compiled.js",
      write: false,
      metafile: true,
      bundle: true,
      platform: "node",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      sourcemap: "external",
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      logLevel: "silent",
    });
    const [sourceMap, code] = outputFiles.map((output) => output.text);
    const ids = metafile.outputs["compiled.js"].imports.map((each) => each.path).filter(isLibrary);
    const imports = Object.fromEntries(ids.map((id) => [id, packageRequire.resolve(id)]));
    return { code, sourceMap: sourceMap.replaceAll('"answer:', '"'), imports };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new CompileError(errors.slice(0, 3).map(explain).join("\n")) : error;
  }
}

/** Types are removed, not checked: an answer is judged by what it does. */
export async function compileAnswer(
  name: string,
  read: ReadAnswer,
): Promise<Compiled | CompileError> {
  try {
    return await compile({ entryPoints: [`./${name}`], plugins: [answerFiles(read)] });
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

/** A script that exports each of the course's `files` under its name, and the checker's classes. */
export async function compileCourseFiles(files: Record<string, string>): Promise<string> {
  const from = (file: string): string => `from ${JSON.stringify(file)};`;
  const contents = [
    ...Object.entries(files).map(
      ([name, file]) => `export { default as ${name} } ${from(path.resolve(file))}`,
    ),
    'export { Random } from "statphys/core";',
    'export { WrongAnswer } from "../expect.js";',
  ].join("\n");
  const stdin = { contents, resolveDir: import.meta.dirname };
  const absWorkingDir = path.resolve(Object.values(files)[0], "..");
  return (await compile({ stdin, absWorkingDir, plugins: [ownLibrary] })).code;
}
