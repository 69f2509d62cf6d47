import { spawn } from "node:child_process";
import { once } from "node:events";
import { Notebook } from "./cell.js";
import { median, REPEATS } from "./median.js";
import type { Table } from "./table.js";

async function labStart(): Promise<number> {
  const before = performance.now();
  const lab = spawn(process.execPath, ["bin/statphys.js", "lab", "--no-browser", "--port", "0"]);
  await once(lab.stdout, "data");
  const elapsed = performance.now() - before;
  lab.kill();
  await once(lab, "exit");
  return elapsed;
}

async function kernelStart(): Promise<number> {
  const before = performance.now();
  const notebook = new Notebook();
  await notebook.run("1 + 1");
  const elapsed = performance.now() - before;
  await notebook.stop();
  return elapsed;
}

/** How long a student waits, once everything is installed and built. */
export async function starts(): Promise<Table> {
  const rows: Table = {};
  for (const [name, measure] of [
    ["lab, to its address", labStart],
    ["kernel, to a first result", kernelStart],
  ] as const) {
    const times = [];
    for (let n = 0; n < REPEATS; n++) times.push(await measure());
    rows[name] = { seconds: +(median(times) / 1000).toFixed(2) };
  }
  return rows;
}
