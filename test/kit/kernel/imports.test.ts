import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch, write } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

const course = scratch();
write(course, "notebooks/data.json", '{ "answer": 42 }');
const { kernel, run } = startKernel(path.join(course, "notebooks"));

test("the library has types, completion and documentation, in any folder", async () => {
  await run(`import { fccLattice } from "statphys/core";
    import { MolecularDynamics, lennardJones } from "statphys/md";
    const md = new MolecularDynamics(fccLattice({ cells: 3, density: 0.7 }), { potential: lennardJones() });
    const series = md.run({ steps: 3, record: ["pressure"] });`);
  const ask = (type, code) => kernel.request(type, { code, cursor_pos: code.length });
  expect((await run("series.pressure.length")).value).toBe("3");
  expect((await run("series.temperature")).ename).toBe("CompileError");
  expect((await run("const text: string = md.particles.positions")).evalue).toContain(
    "Float64Array",
  );
  expect((await ask("complete_request", "md.pot")).matches).toEqual(["potentialEnergy"]);
  expect((await ask("inspect_request", "lennardJones")).data["text/plain"]).toContain("u(r) = 4ε");
});

test("a variable may have a type of mathjs, in any folder", async () => {
  await run('import { eigs } from "mathjs";');
  expect((await run("const { eigenvectors } = eigs([[2, 0], [0, 1]]);")).trace).toBe("");
  expect((await run("eigenvectors.nothing")).ename).toBe("CompileError");
});

test("every public declaration is one that the cells' older TypeScript understands", () => {
  const ts = createRequire(import.meta.url)("@tslab/typescript-for-tslab");
  const { exports } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
  const entries = Object.values(exports)
    .filter((file) => file.endsWith(".js"))
    .map((file) => path.join(ROOT, file.replace(/js$/, "d.ts")));
  const program = ts.createProgram(entries, {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Node10,
    types: [],
    lib: ["lib.es2022.d.ts"],
  });
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  expect(faults).toEqual([]);
});

test("a file above the notebook can be imported after it was missing, and edits to its imports count", async () => {
  const cell = 'import { total } from "../exercises/outer"; total';
  expect((await run(cell)).evalue).toContain("Cannot find module");
  write(course, "exercises/inner.ts", "export const part: number = 1;");
  write(
    course,
    "exercises/outer.ts",
    'import { part } from "./inner.js"; export const total = part + 1;',
  );
  expect((await run(cell)).value).toBe("2");
  write(course, "exercises/inner.ts", "export const part: number = 100; export const extra = 5;");
  expect((await run(cell)).value).toBe("101");
  expect((await run('import { extra } from "../exercises/inner.ts"; extra')).value).toBe("5");
});

test("the library's source can be imported too", async () => {
  const { run } = startKernel(path.join(ROOT, "notebooks"));
  expect((await run('import { mean } from "../lib/stats"; mean([1, 2])')).value).toBe("1.5");
});

test("an error in an imported file names its line", async () => {
  write(
    course,
    "exercises/fails.ts",
    "type T = number;\n\nexport function fail(): T {\n  throw new Error('here');\n}",
  );
  expect((await run('import { fail } from "../exercises/fails"; fail()')).trace).toMatch(
    /fails\.ts, line 4\n\s+throw/,
  );
  write(course, "exercises/broken.ts", "export const a = 1;\nconst = ;");
  expect((await run('import { a } from "../exercises/broken"; a')).evalue).toMatch(
    /broken\.ts, line 2/,
  );
});

test("mathjs and JSON can be imported", async () => {
  const { value } = await run(
    'import { unit } from "mathjs"; import data from "./data.json"; unit(data.answer, "km").toNumber("m")',
  );
  expect(value).toBe("42000");
});
