// Node 20 runs no TypeScript, so the tools are compiled when they are called for. They go to .build/,
// because all of dist/ travels in a hand-out.
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { updateIfChanged } from "./staleness.js";

const root = fileURLToPath(new URL("..", import.meta.url));
/** @type {(name: "esbuild") => typeof import("esbuild")} */
const load = createRequire(import.meta.url);

/**
 * The address of a tool's module as JavaScript. Its whole folder is compiled, if that has changed.
 * @param {string} file such as "bench/index.ts"
 */
export function compiled(file) {
  const [folder] = file.split("/");
  const outdir = `.build/${folder}`;
  updateIfChanged(root, `${outdir}/.stamp`, [folder], () => {
    load("esbuild").buildSync({
      absWorkingDir: root,
      entryPoints: [`${folder}/**/*.ts`],
      outbase: folder,
      outdir,
      target: "node20",
    });
  });
  return pathToFileURL(path.join(root, ".build", file.replace(/\.ts$/, ".js"))).href;
}
