// Installs and builds whatever is out of date. It runs before anything is installed, so it uses Node alone.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeRuntimeLock } from "./runtime-lock.js";
import { isInstalled, updateIfChanged } from "./staleness.js";
import { checkNode, install, runNode } from "./steps.js";

const root = fileURLToPath(new URL("..", import.meta.url));
/** @param {string[]} args */
const node = (...args) => runNode(root, ...args);

const fastLoops = readdirSync(path.join(root, "lib"))
  .map((method) => `lib/${method}/simd`)
  .filter((folder) => existsSync(path.join(root, folder)));

// These files of dist/kit stay where they are. An installed kernel remembers the first. After a pull it
// runs the earlier build with the new package.json, whose `exports` name the others, and whose `imports`
// keep "#assembly/*" for it.
const RELEASED_PATHS = {
  "kernel/main": "./node/main.js",
  "notebook/index": "./node/index.js",
  "grading/index": "../checker/index.js",
};

checkNode();
if (!isInstalled(root)) install(root, "ci");

updateIfChanged(
  root,
  "dist/wasm/.stamp",
  ["package-lock.json", ...fastLoops, "scripts/assemble.ts"],
  () => {
    console.error("Compiling the fast loops…");
    node("scripts/run.js", "scripts/assemble.ts", ...fastLoops);
  },
);

updateIfChanged(
  root,
  "dist/.stamp",
  [
    "dist/wasm",
    "package-lock.json",
    "tsconfig.base.json",
    "tsconfig.build.json",
    "lib",
    "kit",
    "scripts/bundle.ts",
    "scripts/setup.js",
  ],
  () => {
    console.error("Building the library and the kit…");
    for (const folder of ["lib", "kit", "browser"])
      rmSync(path.join(root, "dist", folder), { recursive: true, force: true });
    node("node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json");
    node("scripts/run.js", "scripts/bundle.ts", "parts");
    writeRuntimeLock(root);
    for (const [name, target] of Object.entries(RELEASED_PATHS)) {
      const file = path.join(root, "dist/kit", name);
      mkdirSync(path.dirname(file), { recursive: true });
      for (const ending of [".js", ".d.ts"])
        writeFileSync(file + ending, `export * from "${target}";\n`);
    }
  },
);

// A notebook may show any of our panels, whichever its own course folder has.
updateIfChanged(root, "dist/panels/.stamp", ["notebooks/panels"], () => {
  const [from, to] = ["notebooks", "dist"].map((folder) => path.join(root, folder, "panels"));
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true });
});

updateIfChanged(
  root,
  "dist/lab/.stamp",
  [
    "package-lock.json",
    "kit/lab/browser",
    "kit/notebook/browser",
    "kit/notebook/panel",
    "kit/course/mime.ts",
    "lib/plot/theme.ts",
    "scripts/bundle.ts",
  ],
  () => {
    console.error("Bundling JupyterLab…");
    node("scripts/run.js", "scripts/bundle.ts", "lab");
  },
);
