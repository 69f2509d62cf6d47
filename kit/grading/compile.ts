import { readFile } from "node:fs/promises";
import path from "node:path";
import { build, type BuildFailure, type Message, type Plugin } from "esbuild";
import { decodeText } from "../text.js";
import { LIBRARY } from "./job.js";

/** A file and those it imports, as one CommonJS script. The library stays outside. */
export interface Compiled {
  code: string;
  sourceMap: string;
}

export class CompileError extends Error {}

const anyEncoding: Plugin = {
  name: "any-encoding",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async (file) => ({
      contents: decodeText(await readFile(file.path)),
      loader: "ts",
    }));
  },
};

const answerImports: Plugin = {
  name: "answer-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: id, kind }) => {
      const isLibrary = LIBRARY.test(id) && !/\/(grading|notebook)$/.test(id);
      const isNeighbour = /^\.\/[\w-]+(\.[jt]s)?$/.test(id);
      if (kind === "entry-point" || isLibrary || isNeighbour) return undefined;
      const text = `An answer cannot import "${id}". It may use the library (such as "statphys/core"), "mathjs" and the answers in its own folder.`;
      return { errors: [{ text }] };
    });
  },
};

function explain({ text, location }: Message): string {
  if (!location) return text;
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
  const quoted = `${location.lineText}\n${" ".repeat(column)}^`;
  return `${location.file}, line ${location.line}: ${text}\n${quoted}`;
}

async function compile(file: string, plugins: Plugin[]): Promise<Compiled> {
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: path.dirname(file),
      outfile: "compiled.js",
      write: false,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "cjs",
      target: "node20",
      sourcemap: "external",
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      logLevel: "silent",
      plugins: [anyEncoding, ...plugins],
    });
    const [sourceMap, code] = outputFiles.map((output) => output.text);
    return { code, sourceMap };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new CompileError(errors.slice(0, 3).map(explain).join("\n")) : error;
  }
}

/** Types are removed, not checked: an answer is judged by what it does. */
export const compileAnswer = (file: string): Promise<Compiled> => compile(file, [answerImports]);

export const compileCourseFile = (file: string): Promise<Compiled> => compile(file, []);
