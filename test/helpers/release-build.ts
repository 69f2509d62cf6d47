// The first release, taken from git and built by its own scripts. It is kept in .build/ between runs.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync } from "node:fs";
import { readlinkSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { extract } from "tar-fs";

export const COMMIT = "065583a4c22478263afb907624bba8312d05cf3b";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const RELEASE = path.join(root, ".build", `release-${COMMIT.slice(0, 7)}`);

export const hasRelease = spawnSync("git", ["cat-file", "-e", COMMIT], { cwd: root }).status === 0;

/**
 * Gives a checkout our packages, as hard links. If its lock file asks for others, its set-up deletes
 * them and installs afresh; through a symbolic link, that would delete ours.
 */
export function lendPackages(checkout, folder = "node_modules") {
  mkdirSync(path.join(checkout, folder));
  for (const entry of readdirSync(path.join(root, folder), { withFileTypes: true })) {
    const [from, to] = [root, checkout].map((top) => path.join(top, folder, entry.name));
    if (entry.name.startsWith(".vite")) continue; // the running tests' own
    if (entry.isDirectory()) lendPackages(checkout, path.join(folder, entry.name));
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
    else {
      try {
        linkSync(from, to);
      } catch {
        copyFileSync(from, to); // to another disk
      }
    }
  }
}

/** Vitest calls this once, before the tests of the release. */
export async function setup() {
  if (!hasRelease) return;
  if (!existsSync(RELEASE)) {
    const partial = `${RELEASE}.partial`;
    rmSync(partial, { recursive: true, force: true });
    const archive = execFileSync("git", ["archive", COMMIT], { cwd: root, maxBuffer: 1e9 });
    await pipeline(Readable.from([archive]), extract(partial));
    lendPackages(partial);
    renameSync(partial, RELEASE);
  }
  execFileSync(process.execPath, ["scripts/setup.js"], { cwd: RELEASE, stdio: "pipe" });
}
