import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { test } from "vitest";
import { ROOT, scratch } from "../../helpers/course.js";
import { lendPackages } from "../../helpers/release-build.js";
import { command, copy, expectKernelToWork, RELEASE } from "../../helpers/release.js";

/** As `git pull` does, but with what is not yet committed too. What is built and installed stays. */
function pull(checkout) {
  for (const name of readdirSync(checkout))
    if (!["dist", "node_modules"].includes(name))
      rmSync(path.join(checkout, name), { recursive: true });
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", list, { cwd: ROOT, encoding: "utf8" }).split("\0");
  const present = files.filter((name) => name && existsSync(path.join(ROOT, name)));
  copy(ROOT, present, checkout);
}

test("a kernel installed from the release's checkout works after a pull, both before the next build and after", async ({
  skip,
}) => {
  const parts = readdirSync(RELEASE).filter((name) => name !== "node_modules");
  const [checkout, prefix] = [copy(RELEASE, parts), scratch()];
  lendPackages(checkout);
  await command(checkout, ["kernel", "install", "--prefix", prefix]);
  pull(checkout);
  await expectKernelToWork(prefix, checkout, skip);
  await command(checkout, ["--version"]); // any command builds
  await expectKernelToWork(prefix, checkout, skip);
});
