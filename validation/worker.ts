import { parentPort } from "node:worker_threads";
import type { Result } from "./case.js";
import { CASES } from "./cases.js";

const [index, seed] = process.argv.slice(2).map(Number);
const outcome = CASES[index].run(seed);
parentPort?.postMessage((Array.isArray(outcome) ? { rows: outcome } : outcome) satisfies Result);
