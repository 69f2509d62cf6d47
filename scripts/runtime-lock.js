import { writeFileSync } from "node:fs";
import path from "node:path";
import { lockedPackages } from "./staleness.js";

/**
 * npm packs no lock file, so the versions that a course folder is to install travel in `dist`.
 * @param {string} root
 */
export function writeRuntimeLock(root) {
  const packages = lockedPackages(path.join(root, "package-lock.json"));
  const needed = Object.entries(packages).filter(([name, { dev }]) => name !== "" && !dev);
  writeFileSync(
    path.join(root, "dist", "packages.json"),
    JSON.stringify(Object.fromEntries(needed)),
  );
}
