import { execFileSync } from "node:child_process";
import { Notebook } from "./cell.js";
import { median, REPEATS } from "./median.js";
import type { Table } from "./table.js";

const LOOPS = {
  "sum of doubles": "let sum = 0; for (let i = 0; i < 2e8; i++) sum += 0.1 * i;",
  "sum of roots": "let sum = 0; for (let i = 0; i < 1e8; i++) sum += Math.sqrt(i);",
  "integer hash": "let sum = 0, i = 0; while (i < 2e8) sum = (sum + i++) & 0xffff;",
  oscillator:
    "let x = 1, sum = 0; const dt = 1e-3; for (let i = 0; i < 1e8; i++) { sum -= x * dt; x += sum * dt; }",
  "typed array":
    "let sum = 0; const a = new Float64Array(1000).fill(0.5); for (let k = 0; k < 2e5; k++) for (let i = 0; i < a.length; i++) sum += a[i];",
};

/** Loops over top-level variables, in a cell and as a script of plain Node. */
export async function kernelLoops(): Promise<Table> {
  const rows: Table = {};
  const notebook = new Notebook();
  for (const [name, loop] of Object.entries(LOOPS)) {
    const code = `const start = performance.now(); ${loop} console.log(performance.now() - start, sum);`;
    const [cell, plain]: number[][] = [[], []];
    for (let n = 0; n < REPEATS; n++) {
      cell.push(parseFloat(await notebook.run(code)));
      plain.push(
        parseFloat(
          execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8" }),
        ),
      );
    }
    rows[name] = {
      "cell / ms": Math.round(median(cell)),
      "Node / ms": Math.round(median(plain)),
      ratio: +(median(cell) / median(plain)).toFixed(1),
    };
  }
  await notebook.stop();
  return rows;
}
