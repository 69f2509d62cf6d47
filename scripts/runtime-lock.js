import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** npm packs no lock file, so the versions that a course folder is to install travel in `dist`. */
export function writeRuntimeLock(root) {
  const { packages } = JSON.parse(readFileSync(path.join(root, "package-lock.json"), "utf8"));
  const needed = Object.entries(packages).filter(([name, { dev }]) => name !== "" && !dev);
  writeFileSync(
    path.join(root, "dist", "packages.json"),
    JSON.stringify(Object.fromEntries(needed)),
  );
}
