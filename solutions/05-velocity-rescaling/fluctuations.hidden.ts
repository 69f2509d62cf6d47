import { squareLattice } from "statphys/core";
import { expectThat, type HiddenChecks } from "statphys/grading";
import { berendsen, lennardJones, MolecularDynamics } from "statphys/md";
import type * as Answer from "./fluctuations.js";

export default {
  "tells canonical thermostats from others"(answer, random): void {
    const temperature = random.uniform(0.8, 1.5);
    const start = squareLattice({
      cells: 5,
      density: 0.7,
      temperature,
      seed: random.integer(0, 1e9),
    });
    const thermostat = berendsen({ temperature, tau: 0.1 });
    const md = new MolecularDynamics(start, { potential: lennardJones(), thermostat });
    md.run({ steps: 2000 });
    const series = md.run({ steps: 20_000, every: 1, record: ["temperature"] });
    const actual = answer.isCanonical(series.temperature, md.degreesOfFreedom);
    expectThat(actual === false, {
      input: "a liquid under Berendsen's thermostat",
      expected: "false",
      actual,
    });
  },
} satisfies HiddenChecks<typeof Answer>;
