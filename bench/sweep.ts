import { Notebook } from "./cell.js";
import { REPEATS, withSpread } from "./median.js";
import type { Table } from "./table.js";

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

interface Scan {
  seconds: number;
  values: string;
}

/** Eight liquids of 500 atoms, one after another and then by `sweep`. */
export async function sweeping(): Promise<Table> {
  const notebook = new Notebook();
  const timed = async (scan: string): Promise<Scan> =>
    JSON.parse(
      await notebook.run(`const clock = performance.now(), values = ${scan};
      console.log(JSON.stringify({ seconds: (performance.now() - clock) / 1000, values: String(values) }));`),
    ) as Scan;
  const rounds = [];
  try {
    await notebook.run(PRELUDE);
    for (let n = 0; n < REPEATS; n++) {
      const loop = await timed("densities.map(pressureAt)");
      const swept = await timed("await sweep(densities, pressureAt)");
      if (loop.values !== swept.values) throw new Error("sweep and a loop give other numbers.");
      rounds.push([loop.seconds, swept.seconds]);
    }
  } finally {
    await notebook.stop();
  }
  return {
    "8 liquids": {
      "loop / s": withSpread(rounds.map(([loop]) => loop)),
      "sweep / s": withSpread(rounds.map(([, swept]) => swept)),
      gain: withSpread(rounds.map(([loop, swept]) => loop / swept)),
    },
  };
}
