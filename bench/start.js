import { spawn } from "node:child_process";
import { once } from "node:events";
import { KernelProcess } from "../dist/kit/kernel/node/kernel-process.js";
import { median, REPEATS } from "./median.js";

async function labStart() {
  const before = performance.now();
  const lab = spawn(process.execPath, ["bin/statphys.js", "lab", "--no-browser", "--port", "0"]);
  await once(lab.stdout, "data");
  const elapsed = performance.now() - before;
  lab.kill();
  await once(lab, "exit");
  return elapsed;
}

async function kernelStart() {
  const before = performance.now();
  const kernel = new KernelProcess(process.cwd());
  await kernel.request("execute_request", { code: "1 + 1" });
  const elapsed = performance.now() - before;
  await kernel.stop();
  return elapsed;
}

/** How long a student waits, once everything is installed and built. */
export async function starts() {
  const rows = {};
  for (const [name, measure] of [
    ["lab, to its address", labStart],
    ["kernel, to a first result", kernelStart],
  ]) {
    const times = [];
    for (let n = 0; n < REPEATS; n++) times.push(await measure());
    rows[name] = { seconds: +(median(times) / 1000).toFixed(2) };
  }
  return rows;
}
