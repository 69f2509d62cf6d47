import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../helpers/course.js";
import { startKernel } from "../helpers/kernel.js";

const read = (file) => readFileSync(path.join(ROOT, file), "utf8");
const page = read("docs/library.md");
const { run } = startKernel(scratch());

test.each(
  readdirSync(path.join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) => [...read(`docs/${file}`).matchAll(/```ts\n([^]*?)```/g)])
    .map((match) => match[1]),
)("example %# of the manual runs", async (code) => {
  expect((await run(code)).trace).toBe("");
});

const subpaths = Object.keys(JSON.parse(read("package.json")).exports).filter(
  (name) => !name.endsWith(".json"),
);

test.each(subpaths)("the library's page lists exactly what %s exports", async (subpath) => {
  const name = `statphys${subpath.slice(1)}`;
  const entry = page.split(/\n(?! )/).find((item) => item.startsWith(`- \`${name}\``));
  const listed = [...entry.matchAll(/`(\w+)`/g)].map((match) => match[1]);
  expect(listed.sort()).toEqual(Object.keys(await import(name)).sort());
});

test.each(
  ["README.md", ...readdirSync(path.join(ROOT, "docs")).map((file) => `docs/${file}`)].filter(
    (file) => file.endsWith(".md"),
  ),
)("the tables of %s read as plain text", (file) => {
  const rows = read(file)
    .split("\n")
    .filter((line) => line.startsWith("|"));
  expect(rows.filter((row) => row.length > 120 || / {2}\|/.test(row))).toEqual([]);
});
