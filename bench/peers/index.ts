// The programs that we race. Each maker gives undefined if its program is not installed.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { writeLammps } from "statphys/io";
import type { MolecularDynamics } from "statphys/md";
import { PACKAGE_ROOT } from "#kit/system/node/paths.js";
import type { Timing } from "../table.js";

/** In steps. Only those after the warm-up are timed. */
interface Lengths {
  warmUp: number;
  steps: number;
}
export type Lammps = (md: MolecularDynamics, lengths: Lengths) => Timing;
export type Palabos = (side: number, tau: number, lengths: Lengths) => Timing;

const ONE_THREAD = { env: { ...process.env, OMP_NUM_THREADS: "1" }, encoding: "utf8" } as const;

/** Its stock list setting misses pairs; this one is exact, as ours is. */
const meltScript = ({ warmUp, steps }: Lengths): string => `
  units lj
  atom_style atomic
  read_data run.data
  pair_style lj/cut 2.5
  pair_coeff * * 1 1
  pair_modify shift yes
  neighbor 0.3 bin
  neigh_modify delay 0 every 1 check yes
  fix 1 all nve
  timestep 0.005
  run ${warmUp}
  print "pressure $(press:%.15g)"
  run ${steps}`;

/** Runs the melt from the state of `md`. `value` is the pressure after the warm-up. */
export function lammps(folder: string): Lammps | undefined {
  if (spawnSync("lmp", ["-h"]).status !== 0) return undefined;
  return (md, lengths) => {
    writeFileSync(path.join(folder, "run.data"), writeLammps(md, { steps: 0 })["run.data"]);
    writeFileSync(path.join(folder, "melt.in"), meltScript(lengths));
    const flags = ["-sf", "opt", "-log", "none", "-in", "melt.in"];
    const log = execFileSync("lmp", flags, { ...ONE_THREAD, cwd: folder });
    const seconds = Number([...log.matchAll(/Loop time of (\S+)/g)].at(-1)?.[1]);
    return { seconds, value: Number(/^pressure (\S+)/m.exec(log)?.[1]) };
  };
}

/** Runs the shear wave. `value` is the kinetic energy at the end. */
export function palabos(folder: string): Palabos | undefined {
  const source = path.join(PACKAGE_ROOT, "bench", "peers", "shear-wave.cpp");
  const program = path.join(folder, "shear-wave");
  const flags = "-O3 -std=c++14 -w -DPLB_USE_POSIX -I/usr/include/palabos -I/usr/include/eigen3";
  const { status } = spawnSync("g++", [...flags.split(" "), source, "-o", program, "-lplb"]);
  if (status !== 0) return undefined;
  return (side, tau, { warmUp, steps }) => {
    const printed = execFileSync(program, [side, tau, warmUp, steps].map(String), ONE_THREAD);
    const [seconds, value] = printed.split(" ").map(Number);
    return { seconds, value };
  };
}
