// A course's panels, compiled from their source whenever they are asked for, so that an edit shows at once.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compileFunction } from "node:vm";
import type * as Esbuild from "esbuild";
import { InputError } from "../../../../lib/core/errors.js";
import { built, packageRequire, publicModules } from "../../../system/node/paths.js";
import { decodeText, messageOf } from "../../../system/text.js";
import type { Panel } from "../definition.js";

/** The file of each panel, by its lecture. The package has a copy of ours, for where a course lacks one. */
export function panelFiles(course?: string): Map<string, string> {
  const folders = [built("panels"), ...(course ? [path.join(course, "notebooks", "panels")] : [])];
  return new Map(
    folders.filter(existsSync).flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => /^\d\d-[a-z0-9-]+\.ts$/.test(name))
        .map((name) => [path.parse(name).name, path.join(folder, name)] as const),
    ),
  );
}

/** A script that declares `panel`, with just the parts of the library that it uses. */
function compile(file: string): string {
  const { buildSync } = packageRequire("esbuild") as typeof Esbuild;
  const { dir, base } = path.parse(file);
  try {
    return buildSync({
      stdin: {
        contents: decodeText(readFileSync(file)),
        loader: "ts",
        resolveDir: dir,
        sourcefile: base,
      },
      absWorkingDir: path.resolve(dir),
      alias: publicModules(),
      external: ["mathjs"],
      globalName: "panel",
      bundle: true,
      minify: true,
      write: false,
      target: "es2022",
      tsconfigRaw: {},
      logLevel: "silent",
    }).outputFiles[0].text;
  } catch (error) {
    throw new InputError(
      `${file} does not compile. A panel imports the library and "statphys/panel" by their names; see docs/instructors.md.\n${messageOf(error)}`,
    );
  }
}

export function loadPanel(file: string): Panel {
  const load = compileFunction(`${compile(file)}return panel.default;`) as () => Panel | undefined;
  const panel = load();
  if (typeof panel?.start === "function") return panel;
  throw new InputError(`${file} defines no panel. Write: export default definePanel({ … }).`);
}

/** The script of the worker that plays a panel in a page. */
export function workerScript(file: string): string {
  const worker = readFileSync(built("browser", "panel-worker.js"), "utf8");
  return `${compile(file)}${worker}worker.serve(panel.default);`;
}
