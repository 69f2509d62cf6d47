import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * A lock file's entries, by the folders of their packages.
 * @typedef {Record<string, { version?: string, optional?: boolean, dev?: boolean }>} Packages
 */

/**
 * @param {string} file
 * @returns {Packages}
 */
export const lockedPackages = (file) => JSON.parse(readFileSync(file, "utf8")).packages;

/**
 * @param {string} entry
 * @returns {string[]}
 */
function filesUnder(entry) {
  if (!statSync(entry).isDirectory()) return [entry];
  const names = readdirSync(entry).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => filesUnder(path.join(entry, name)));
}

/**
 * Calls `update` unless the inputs are, byte for byte, what they were when it last succeeded.
 * @param {string} root
 * @param {string} stampName
 * @param {string[]} inputs files and folders, from `root`
 * @param {() => void} update
 */
export function updateIfChanged(root, stampName, inputs, update) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap((input) => filesUnder(path.join(root, input)))) {
    hash.update(`\0${path.relative(root, file)}\0`).update(readFileSync(file));
  }
  const digest = hash.digest("hex");
  const stamp = path.join(root, stampName);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  update();
  writeFileSync(stamp, digest);
}

/**
 * Whether node_modules has what the lock file asks for, by the list that npm writes last.
 * @param {string} root
 */
export function isInstalled(root) {
  const lists = ["package-lock.json", "node_modules/.package-lock.json"].map((file) =>
    path.join(root, file),
  );
  if (!lists.every(existsSync)) return false;
  const [wanted, present] = lists.map(lockedPackages);
  return Object.entries(wanted).every(
    ([name, { version, optional }]) =>
      name === "" || optional || present[name]?.version === version,
  );
}
