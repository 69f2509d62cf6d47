import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { listLectures } from "../../dist/kit/course/node/folder.js";
import { sourceOf } from "../../dist/kit/course/ipynb.js";
import { ROOT } from "../helpers/course.js";

// What is staged counts, not the working copy, in which a reader may have saved a run.
test("no notebook in git has outputs (mend: npm run clear-outputs)", ({ skip }) => {
  const listing = spawnSync("git", ["ls-files", "-z", "*.ipynb"], { cwd: ROOT, encoding: "utf8" });
  skip(!listing.stdout, "this is not a git checkout");
  const withOutputs = listing.stdout
    .split("\0")
    .filter(Boolean)
    .filter((file) => {
      const { cells } = JSON.parse(
        execFileSync("git", ["show", `:./${file}`], { cwd: ROOT, maxBuffer: Infinity }),
      );
      return cells.some((cell) => cell.outputs?.length || cell.execution_count);
    });
  expect(withOutputs).toEqual([]);
});

describe.each(listLectures(ROOT))("%s", (lecture) => {
  const { cells } = JSON.parse(
    readFileSync(path.join(ROOT, "notebooks", `${lecture}.ipynb`), "utf8"),
  );
  const [prose, code] = ["markdown", "code"].map((type) =>
    cells.filter((cell) => cell.cell_type === type).map(sourceOf),
  );

  test("has the parts and the length of a lecture", () => {
    const text = prose.join("\n");
    for (const part of [
      "**Predict",
      "## Break it",
      "## Play",
      "## Exercise",
      "## Summary",
      "## Sources",
    ])
      expect(text).toContain(part);
    const words = text.replace(/\$\$[^]*?\$\$|\$.*?\$/g, "x").split(/\s+/).length;
    expect(words).toBeGreaterThan(1200);
    expect(words).toBeLessThan(3200);
    expect(code.filter((source) => source.split("\n").length > 15).length).toBeLessThan(
      code.length / 4,
    );
    expect(code).toContain(`await check("${lecture.slice(0, 2)}");`);
  });

  test.skipIf(lecture.startsWith("00"))("has its live panel", () =>
    expect(code).toContain(`panel("${lecture.slice(0, 2)}");`),
  );

  test("imports only public names, and its links lead somewhere", () => {
    const imports = [...code.join("\n").matchAll(/from "(.*?)"/g)].map((match) => match[1]);
    expect(imports.filter((name) => !/^(statphys\/[a-z]+|mathjs)$/.test(name))).toEqual([]);
    const links = [...prose.join("\n").matchAll(/\]\((?!http)(.*?)\)/g)].map((match) => match[1]);
    expect(links.filter((link) => !existsSync(path.join(ROOT, "notebooks", link)))).toEqual([]);
  });
});
