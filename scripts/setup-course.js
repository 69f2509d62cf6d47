// Installs the packages of a student's course folder, at the versions that were tested. Like setup.js, it
// uses Node alone.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { lockedPackages, updateIfChanged } from "./staleness.js";
import { checkNode, install } from "./steps.js";

const course = fileURLToPath(new URL("../..", import.meta.url));
const inputs = ["statphys/package.json", "statphys/dist/packages.json"];
/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(path.join(course, file), "utf8"));

checkNode();
updateIfChanged(course, "node_modules/.statphys-stamp", inputs, () => {
  const lock = path.join(course, "package-lock.json");
  const own = existsSync(lock) ? lockedPackages(lock) : {};
  const [{ version, dependencies }, tested] = inputs.map(readJson);
  const packages = {
    "": { dependencies: { statphys: "file:statphys" } },
    ...own,
    ...tested,
    statphys: { version, dependencies },
    "node_modules/statphys": { resolved: "statphys", link: true },
  };
  writeFileSync(lock, JSON.stringify({ lockfileVersion: 3, requires: true, packages }, null, 2));
  install(course, "install");
});
