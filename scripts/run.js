// Runs a tool that is written in TypeScript: node scripts/run.js bench/index.ts [its arguments]
import { compiled } from "./compile.js";

const [tool] = process.argv.splice(2, 1);
await import(compiled(tool));
