export type { Frame } from "../core/frame.js";
export type { AtomStyle } from "./lammps/styles.js";
export { readFrames } from "./read-frames.js";
export type { ReadOptions } from "./read-options.js";
export { writeXyz, type XyzOptions } from "./xyz/write.js";
export { writeLammps, type LammpsOptions } from "./lammps/write.js";
