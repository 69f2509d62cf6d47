// `npm ci` or `npm install` with a count of the packages fetched, where npm itself shows only a spinner.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { lockedPackages } from "./staleness.js";

const packages = lockedPackages("package-lock.json");
const total = Object.values(packages).filter((entry) => !entry.optional).length;
const start = Date.now();
let found = 0;
let fetched = 0;

function report() {
  const seconds = Math.round((Date.now() - start) / 1000);
  const line = `  ${Math.max(found, fetched)} found, ${fetched} fetched, of about ${total} (${seconds} s)`;
  process.stderr.write(process.stderr.isTTY ? `${line}\r` : `${line}\n`);
}

// No package needs its install script: zeromq and esbuild bring their binaries.
const flags = "--include=dev --ignore-scripts --no-audit --no-fund --no-progress --loglevel=http";
// An npm that is installing us hands its own settings down.
const here = "--no-global --location=project --no-install-links --no-dry-run --prefix=.";
const npm = spawn(`npm ${process.argv[2]} ${flags} ${here}`, {
  shell: true,
  stdio: ["ignore", "inherit", "pipe"],
});
const timer = setInterval(report, process.stderr.isTTY ? 250 : 5000);
createInterface({ input: npm.stderr }).on("line", (line) => {
  if (line.includes(".tgz")) fetched++;
  else if (line.startsWith("npm http")) found++;
  else if (!line.startsWith("npm warn deprecated")) console.error(line);
});
const [code] = await once(npm, "close");
clearInterval(timer);
process.exitCode = code ?? 1;
