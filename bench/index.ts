// npm run bench [-- name …]
import { cpus } from "node:os";
import { grading } from "./grading.js";
import { kernelLoops } from "./kernel.js";
import { REPEATS } from "./median.js";
import { panels } from "./panels.js";
import { scaling } from "./scaling.js";
import { sideBySide } from "./side-by-side.js";
import { starts } from "./start.js";
import { sweeping } from "./sweep.js";
import type { Table } from "./table.js";

const ALL: Record<string, () => Table | Promise<Table>> = {
  peers: sideBySide,
  sweep: sweeping,
  scaling,
  panels,
  starts,
  kernel: kernelLoops,
  grading,
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL);
const unknown = asked.find((name) => !Object.hasOwn(ALL, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(ALL).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
console.log(`Medians of ${REPEATS}, with the lowest and the highest in brackets`);
for (const name of asked) {
  console.log(`\n${name}`);
  console.table(await ALL[name]());
}
