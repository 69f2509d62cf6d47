import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the statphys package. This file runs from its `dist/kit/system/node`. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL("../../../..", import.meta.url));

/** Loads the package's own subpaths and its dependencies, wherever the caller's files are. */
export const packageRequire: NodeJS.Require = createRequire(import.meta.url);

/** A file that the build has written. */
export function built(...parts: string[]): string {
  return path.join(PACKAGE_ROOT, "dist", ...parts);
}

/** The built file behind each public name, such as "statphys/md". */
export function publicModules(): Record<string, string> {
  const { exports } = packageRequire("statphys/package.json") as {
    exports: Record<string, string>;
  };
  return Object.fromEntries(
    Object.entries(exports)
      .filter(([, file]) => file.endsWith(".js"))
      .map(([subpath, file]) => [`statphys${subpath.slice(1)}`, path.join(PACKAGE_ROOT, file)]),
  );
}

/** The same for their types. */
export const publicDeclarations = (): [name: string, file: string][] =>
  Object.entries(publicModules()).map(([name, file]) => [name, file.replace(/\.js$/, ".d.ts")]);

export function versionOf(name: string): string {
  return (packageRequire(`${name}/package.json`) as { version: string }).version;
}

export function plotlyScript(): string {
  return packageRequire.resolve("plotly.js-dist");
}

/** Whether `target` is `folder` or lies below it, judged by the paths alone. */
export function isInside(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
