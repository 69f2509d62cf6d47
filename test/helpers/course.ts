import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = path.join(ROOT, "bin", "statphys.js");

const folders = [];
afterAll(() =>
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })),
);

/** An empty folder, with a space and an accent in its path, that goes when the test file ends. */
export function scratch() {
  folders.push(realpathSync(mkdtempSync(path.join(tmpdir(), "statphys é "))));
  return folders.at(-1);
}

/** A student's copy of the course, away from the package. */
export function copyOfCourse() {
  const course = scratch();
  for (const part of ["notebooks", "exercises"])
    cpSync(path.join(ROOT, part), path.join(course, part), { recursive: true });
  return course;
}

export function write(folder, name, content) {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** A notebook of code cells, each given as its source or as the fields that differ. */
export function notebookOf(...cells) {
  return {
    cells: cells.map((cell, n) => ({
      cell_type: "code",
      id: `c${n}`,
      metadata: {},
      outputs: [],
      execution_count: null,
      ...(typeof cell === "string" ? { source: cell } : cell),
    })),
    metadata: {
      kernelspec: {
        name: "statphys",
        display_name: "TypeScript (statphys)",
        language: "typescript",
      },
    },
    nbformat: 4,
    nbformat_minor: 5,
  };
}

/** Runs a program to its end. */
export function execute(program, args, { cwd = ROOT, env = {} } = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
  });
}

export const statphys = (args, options) => execute(process.execPath, [CLI, ...args], options);

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
