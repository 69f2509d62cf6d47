import { notebook } from "./cell.js";
import { REPEATS, withSpread } from "./median.js";

const PRELUDE = `
  import { fccLattice } from "statphys/core";
  import { lennardJones, MolecularDynamics } from "statphys/md";
  import { sweep } from "statphys/notebook";
  const densities = [0.7, 0.72, 0.74, 0.76, 0.78, 0.8, 0.82, 0.84];
  function pressureAt(density: number) {
    const start = fccLattice({ cells: 5, density, temperature: 2 });
    const md = new MolecularDynamics(start, { potential: lennardJones() });
    md.run({ steps: 8_000 });
    return md.pressure;
  }`;

/** Eight liquids of 500 atoms, one after another and then by `sweep`. */
export async function sweeping() {
  const { run, stop } = notebook();
  const timed = (scan) =>
    run(`const clock = performance.now(), values = ${scan};
      console.log(JSON.stringify({ seconds: (performance.now() - clock) / 1000, values: String(values) }));`);
  const rounds = [];
  try {
    await run(PRELUDE);
    for (let n = 0; n < REPEATS; n++) {
      const loop = await timed("densities.map(pressureAt)");
      const swept = await timed("await sweep(densities, pressureAt)");
      if (loop.values !== swept.values) throw new Error("sweep and a loop give other numbers.");
      rounds.push([loop.seconds, swept.seconds]);
    }
  } finally {
    await stop();
  }
  return {
    "8 liquids": {
      "loop / s": withSpread(rounds.map(([loop]) => loop)),
      "sweep / s": withSpread(rounds.map(([, swept]) => swept)),
      gain: withSpread(rounds.map(([loop, swept]) => loop / swept)),
    },
  };
}
