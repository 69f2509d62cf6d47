import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { execute, ROOT, scratch, write } from "../helpers/course.js";

/** A file, what it imports, and the rules that this breaks. */
const IMPORTS = [
  ["lib/md/a.ts", "node:fs", "node-only-from-node", "lib-stands-alone"],
  ["lib/md/b.ts", "../../kit/system/x.js", "lib-stands-alone"],
  ["lib/md/c.ts", "../stats/x.js", "methods-share-only-their-index"],
  ["lib/md/d.ts", "../stats/index.js"],
  ["lib/md/e.ts", "./f.js", "no-circles"],
  ["lib/core/a.ts", "../stats/index.js", "core-stands-alone"],
  ["kit/course/a.ts", "../kernel/x.js", "kit-uses-only-lower-parts"],
  ["kit/notebook/node/a.ts", "../../classroom/x.js", "kit-uses-only-lower-parts"],
  ["kit/kernel/a.ts", "./node/x.js", "node-only-from-node"],
  ["kit/kernel/node/a.ts", "../browser/x.js", "browser-only-from-browser"],
  ["kit/publish/site/browser/a.ts", "node:path", "node-only-from-node"],
  ["kit/publish/site/a.ts", "node:path"],
  ["notebooks/panels/a.ts", "../../lib/stats/index.js", "course-uses-public-names"],
  ["notebooks/panels/b.ts", "statphys/stats"],
  ["exercises/05-a/a.ts", "../../solutions/x.js", "students-get-no-solutions"],
  ["bench/a.ts", "#kit/kernel/node/x.js"],
  ["bench/b.ts", "./c.js", "no-circles"],
  ["kit/cli/a.ts", "../../bench/x.js", "tools-stay-in-the-checkout"],
];

test("the linter holds the direction of imports, and where each file may run", async () => {
  const root = scratch();
  for (const name of [".dependency-cruiser.js", "tsconfig.json", "tsconfig.base.json"])
    write(root, name, readFileSync(path.join(ROOT, name)));
  write(root, "package.json", '{ "type": "module" }');
  for (const [file, id] of IMPORTS) {
    write(root, file, `export type * from "${id}";`);
    if (id.startsWith(".")) write(root, path.join(file, "..", id.replace(/js$/, "ts")), "");
  }
  write(root, "lib/md/f.ts", 'export * from "./e.js";');
  write(root, "bench/c.ts", 'export * from "./b.js";');
  const cruiser = path.join(ROOT, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const { stdout } = await execute(
    process.execPath,
    [cruiser, "-T", "json", "lib", "kit", "notebooks", "exercises", "bench"],
    { cwd: root },
  );
  const broken = JSON.parse(stdout).summary.violations.map(
    ({ from, rule }) => `${from} ${rule.name}`,
  );
  expect(broken.sort()).toEqual(
    IMPORTS.flatMap(([file, , ...rules]) => rules.map((rule) => `${file} ${rule}`)).sort(),
  );
});
