import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeEach, expect } from "vitest";
import { execute, notebookOf, scratch, write } from "./course.js";
import { COMMIT, hasRelease, RELEASE } from "./release-build.js";

export { RELEASE };

beforeEach(({ skip }) =>
  skip(!hasRelease, `git has no commit ${COMMIT} here; "git fetch --unshallow" brings it`),
);

export const read = (...parts) => readFileSync(path.join(...parts), "utf8");

/** Copies files and folders to the same places in another folder, and returns that. */
export function copy(from, parts, to = scratch()) {
  for (const part of parts)
    cpSync(path.join(from, part), path.join(to, part), { recursive: true, verbatimSymlinks: true });
  return to;
}

export const cliOf = (root) => path.join(root, "bin", "statphys.js");

/** Runs a command of the statphys in `root`, which must succeed, and returns what it prints. */
export async function command(root, args, cwd = root) {
  const { code, stdout, stderr } = await execute(process.execPath, [cliOf(root), ...args], { cwd });
  expect(code, `statphys ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const writeNotebook = (folder, name, ...cells) =>
  write(folder, name, JSON.stringify(notebookOf(...cells)));

const PYTHON = "/usr/bin/python3";

/** Lets Jupyter start the kernel that is registered under `prefix`, and run a cell with the library and a panel. */
export async function expectKernelToWork(prefix, course, skip) {
  const isPresent = spawnSync(PYTHON, ["-c", "import nbclient"]).status === 0;
  skip(!isPresent && !process.env.CI, "Debian's python3-nbclient is not installed");
  const cell = `import { fccLattice } from "statphys/core";
    import { lennardJones, MolecularDynamics } from "statphys/md";
    import { panel } from "statphys/notebook";
    const md = new MolecularDynamics(fccLattice({ cells: 4, density: 0.8 }), { potential: lennardJones() });
    panel("05");
    console.log(md.backend, md.particles.count);`;
  const script = `import sys, nbclient, nbformat
print(nbformat.writes(nbclient.execute(nbformat.read(sys.argv[1], 4), iopub_timeout=120)))`;
  const { code, stdout, stderr } = await execute(
    PYTHON,
    ["-c", script, writeNotebook(scratch(), "probe.ipynb", cell)],
    {
      cwd: path.join(course, "notebooks"),
      env: { JUPYTER_PATH: path.join(prefix, "share", "jupyter"), JUPYTER_DATA_DIR: scratch() },
    },
  );
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/vnd\.statphys\.panel[^]*webassembly 256/);
}
