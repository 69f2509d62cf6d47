import { cpus } from "node:os";
import { hardSpheres } from "./events.js";
import { grading } from "./grading.js";
import { kernelLoops } from "./kernel.js";
import { melt } from "./md.js";
import { REPEATS } from "./median.js";
import { scaling } from "./scaling.js";
import { starts } from "./start.js";

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; medians of ${REPEATS}`,
);
for (const benchmark of [starts, kernelLoops, melt, hardSpheres, scaling, grading])
  console.table(await benchmark());
