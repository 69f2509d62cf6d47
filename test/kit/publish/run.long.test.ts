import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parseNotebook } from "../../../dist/kit/course/ipynb.js";
import { notebookOf, scratch, statphys, write } from "../../helpers/course.js";

const cwd = scratch();
const save = (name, ...cells) => write(cwd, name, JSON.stringify(notebookOf(...cells)));
const read = (name) => JSON.parse(readFileSync(path.join(cwd, name), "utf8"));
const run = (...args) => statphys(["run", ...args], { cwd });

test("outputs are merged and updated as Jupyter would, and tags are honoured", async () => {
  save(
    "good.ipynb",
    'import { progressBar } from "statphys/notebook"; const bar = progressBar("Work"); console.log(1); console.log(2)',
    { source: "throw 1", metadata: { tags: ["raises-exception"] } },
    { source: "throw 2", metadata: { tags: ["skip-execution"] } },
    "bar(1); 3",
  );
  expect((await run("good.ipynb", "--out", "out")).code).toBe(0);
  expect(read("out/good.ipynb").cells).toMatchObject([
    {
      execution_count: 1,
      outputs: [
        { data: { "text/plain": expect.stringContaining("done") } },
        { name: "stdout", text: "1\n2\n" },
      ],
    },
    { outputs: [{ output_type: "error" }] },
    { execution_count: null, outputs: [] },
    {
      outputs: [{ output_type: "execute_result", execution_count: 3, data: { "text/plain": "3" } }],
    },
  ]);
  expect(read("good.ipynb").cells[0].outputs).toEqual([]);
});

test("an error, a time-out and a crash each name their cell, and the other notebooks still run", async () => {
  save("error.ipynb", { cell_type: "markdown", source: "# Title" }, "// sum\nnull.x", "1");
  save("slow.ipynb", "1", "while (true) {}");
  save("crash.ipynb", "process.exit(3)");
  const { code, stderr } = await run(
    "error.ipynb",
    "slow.ipynb",
    "crash.ipynb",
    "--out",
    "failed",
    "--timeout",
    "4",
  );
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /error\.ipynb: cell 2 \(code cell \[1\], which starts "\/\/ sum"\) failed:[^]*line 2/,
  );
  expect(stderr).toMatch(/slow\.ipynb: cell 2 .*\nThe cell timed out after 4 s/);
  expect(stderr).toMatch(/crash\.ipynb: cell 1 .*\nThe kernel died: it exited with code 3/);
  expect(read("failed/error.ipynb").cells.map((cell) => cell.outputs?.length)).toEqual([0, 1, 0]);
});

test("only an untouched earlier result is ever replaced", async () => {
  save("mine.ipynb", "1");
  save("other/mine.ipynb", "2");
  const refusal = { code: 2, stderr: expect.stringContaining("--out") };
  expect(await run("mine.ipynb", "--out", ".")).toMatchObject(refusal);
  expect(await run("mine.ipynb", "--out", "other")).toMatchObject(refusal);
  expect(await run("mine.ipynb", "other/mine.ipynb", "--out", "both")).toMatchObject(refusal);
  await run("mine.ipynb", "--out", "twice");
  expect((await run("mine.ipynb", "--out", "twice")).code).toBe(0);
  write(
    cwd,
    "twice/mine.ipynb",
    JSON.stringify({ ...read("twice/mine.ipynb"), cells: notebookOf("my notes").cells }),
  );
  expect(await run("mine.ipynb", "--out", "twice")).toMatchObject(refusal);
  expect(await run("absent.ipynb")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no notebook absent.ipynb"),
  });
});

const text = JSON.stringify(notebookOf("é"), null, 1);

test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
])("a notebook saved with %s is read", (_, bytes) => {
  expect(parseNotebook(bytes, "n").cells[0].source).toBe("é");
});

test.each([
  [Buffer.from(text, "latin1"), "Save it as UTF-8"],
  [text.slice(0, 50), "cut-off"],
  ["[]", 'no "nbformat"'],
  ['{ "nbformat": 3 }', "version 3"],
  [`{ "nbformat": 4, "cells": [], "metadata": ${"[".repeat(9000)}${"]".repeat(9000)} }`, "nested"],
  ['{ "nbformat": 4, "cells": [{ "cell_type": "code" }] }', "cell 1"],
])("what is no notebook is refused with the cause (%#)", (content, words) => {
  expect(() => parseNotebook(Buffer.from(content), "n")).toThrow(words);
});
