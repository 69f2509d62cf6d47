import { utimesSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { isInstalled, updateIfChanged } from "../../scripts/staleness.js";
import { scratch, write } from "../helpers/course.js";

test("a build is repeated when a source changed or the last one failed, and only then", () => {
  const root = scratch();
  const source = write(root, "lib/a.ts", "one");
  const builds = (build = vi.fn()) => {
    updateIfChanged(root, "stamp", ["lib"], build);
    return build.mock.calls.length === 1;
  };
  expect([builds(), builds()]).toEqual([true, false]);
  utimesSync(source, 0, 0);
  expect(builds()).toBe(false);
  write(root, "lib/a.ts", "two");
  expect(() => builds(vi.fn().mockImplementation(() => JSON.parse("")))).toThrow();
  write(root, "lib/a.ts", "one");
  expect([builds(), builds()]).toEqual([true, false]);
});

test("packages are installed when the lock file asks for others", () => {
  const root = scratch();
  const lock = (version) => JSON.stringify({ packages: { "node_modules/a": { version } } });
  write(root, "package-lock.json", lock("2.0.0"));
  expect(isInstalled(root)).toBe(false);
  for (const version of ["1.0.0", "2.0.0"]) {
    write(root, "node_modules/.package-lock.json", lock(version));
    expect(isInstalled(root)).toBe(version === "2.0.0");
  }
});
