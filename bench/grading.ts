import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { save } from "#kit/system/node/files.js";
import { exercisesOfLectures, solutionFile } from "#kit/course/node/exercises.js";
import { compileCourseFiles } from "#kit/checker/node/compile.js";
import { evaluate } from "#kit/checker/node/evaluate.js";
import type { MistakeEdits } from "#kit/checker/exercise.js";
import type { Table } from "./table.js";

const STUDENTS = 100;
const LECTURE = "05"; // its checks are the slowest

/** No two answers are alike. One in four has a known mistake, and one in a hundred never ends. */
async function writeClass(folder: string): Promise<void> {
  for (const [k, files] of exercisesOfLectures(".", LECTURE).entries()) {
    const solution = readFileSync(solutionFile(files, ".ts"), "utf8");
    const script = await compileCourseFiles({ edits: solutionFile(files, ".mistakes.ts") });
    const edits = Object.values(evaluate(script, files.id).edits as MistakeEdits);
    for (let n = 0; n < STUDENTS; n++) {
      const edit = edits[n % edits.length];
      const answer = (n + k) % 4 === 0 ? solution.replace(edit.replace, edit.with) : solution;
      const own = n === 30 * k + 1 ? "while (true);" : `export const student = ${n};`;
      save(path.join(folder, `student ${n}`, `${files.name}.ts`), answer + own);
    }
  }
}

export async function grading(): Promise<Table> {
  const folder = mkdtempSync(path.join(tmpdir(), "statphys-"));
  try {
    const [input, out] = ["class", "grades"].map((name) => path.join(folder, name));
    await writeClass(input);
    const clock = performance.now();
    execFileSync(
      process.execPath,
      ["bin/statphys.js", "grade", input, "--out", out, "--lectures", LECTURE],
      { stdio: "pipe" },
    );
    const seconds = Math.round((performance.now() - clock) / 1000);
    const totals = readFileSync(path.join(out, "grades.csv"), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => +row.split(",")[1]);
    return {
      [`${totals.length} students, one run`]: {
        seconds,
        "full marks": totals.filter((total) => total === 30).length,
      },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
