import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { zipOf } from "../../dist/kit/system/node/zip.js";
import { ROOT, scratch, statphys, write } from "./course.js";

export const solutionOf = (name) =>
  readFileSync(path.join(ROOT, "solutions", `${name}.ts`), "utf8");
export const starterOf = (name) => readFileSync(path.join(ROOT, "exercises", `${name}.ts`), "utf8");

/** A zip of `{ path: content }`. No library writes a path that escapes, so "@@" stands for "..". */
export async function zipped(files) {
  const bytes = await zipOf(Object.entries(files));
  return Buffer.from(bytes.toString("latin1").replaceAll("@@/", "../"), "latin1");
}

export function folderOf(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) write(folder, name, content);
  return folder;
}

/** Runs `statphys grade`. `totals` has each student's, by name. */
export async function grade(input, args, out = scratch()) {
  const run = await statphys(["grade", input, "--out", out, ...args]);
  const read = (name) => readFileSync(path.join(out, name), "utf8");
  if (run.code !== 0) return run;
  const { data: rows } = Papa.parse(read("grades.csv").trim(), { header: true });
  return {
    ...run,
    out,
    read,
    rows,
    totals: Object.fromEntries(rows.map((row) => [row.student, +row.total])),
  };
}
