// Installs and builds whatever is out of date. It runs before anything is installed, so it uses
// Node alone, and it reports on stderr, so that a command's own output stays clean.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isInstalled, updateIfChanged } from "./staleness.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function stop(message) {
  console.error(message);
  process.exit(1);
}

function node(script, ...args) {
  const options = { cwd: root, stdio: ["ignore", process.stderr, process.stderr] };
  const { status } = spawnSync(process.execPath, [script, ...args], options);
  if (status !== 0) stop("That failed; the cause is above. Mend it, then run the command again.");
}

if (!process.features.require_module) {
  stop(
    `statphys needs Node 20.19, 22.12 or later, and this is ${process.version}. See https://nodejs.org.`,
  );
}

if (!isInstalled(root)) {
  console.error("Installing the course's packages. This takes a minute or two, once.");
  node("scripts/install.js");
}

updateIfChanged(
  root,
  "dist/.stamp",
  [
    "package-lock.json",
    "tsconfig.base.json",
    "tsconfig.build.json",
    "lib",
    "kit",
    "scripts/bundle.js",
  ],
  () => {
    console.error("Building the library and the kit…");
    for (const folder of ["lib", "kit", "browser"])
      rmSync(path.join(root, "dist", folder), { recursive: true, force: true });
    node("node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json");
    node("scripts/bundle.js", "outputs");
  },
);

updateIfChanged(
  root,
  "dist/lab/.stamp",
  ["package-lock.json", "kit/browser", "kit/mime.ts", "lib/plot/theme.ts", "scripts/bundle.js"],
  () => {
    console.error("Bundling JupyterLab…");
    node("scripts/bundle.js", "lab");
  },
);
