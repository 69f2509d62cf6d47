// What the set-ups of a checkout and of a course folder share. They report on stderr, so that a command's
// own output stays clean.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** @param {string} message */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string} cwd
 * @param {string[]} args a script, and its arguments
 */
export function runNode(cwd, ...args) {
  const { status } = spawnSync(process.execPath, args, {
    cwd,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) stop("That failed; the cause is above. Mend it, then run the command again.");
}

export function checkNode() {
  if (!process.features.require_module)
    stop(
      `statphys needs Node 20.19, 22.12 or later, and this is ${process.version}. See https://nodejs.org.`,
    );
}

/**
 * @param {string} cwd
 * @param {"ci" | "install"} command npm's
 */
export function install(cwd, command) {
  console.error("Installing the course's packages. This takes a minute or two, once.");
  runNode(cwd, fileURLToPath(new URL("install.js", import.meta.url)), command);
}
