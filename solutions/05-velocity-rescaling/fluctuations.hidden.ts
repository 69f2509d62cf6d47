import { squareLattice } from "statphys/core";
import { call, expectThat, type HiddenChecks } from "statphys/grading";
import { berendsen, lennardJones, MolecularDynamics } from "statphys/md";
import {
  sample,
  tryLimit,
  tryRatio,
} from "../../exercises/05-velocity-rescaling/fluctuations.check.js";
import { passOnce } from "../../exercises/draws.js";
import type * as Answer from "./fluctuations.js";

const COLD = { temperature: 1e-5, f: 3000 };

export default {
  "measures the ratio"(answer, random): void {
    for (const gas of [COLD, { temperature: 1e4, f: 3 }, { length: 30_011 }])
      tryRatio(answer, sample(random, 0.5, 1, gas));
    tryRatio(answer, sample(random, 2, 9, { f: 3000 }));
  },
  "gives an honest error bar"(answer, random): void {
    passOnce(5, () => {
      const { temperatures, f, error } = sample(random, 1, 1, COLD);
      const input = `${call("varianceRatio", temperatures, f)}.error`;
      const actual = answer.varianceRatio(temperatures, f)?.error;
      expectThat(actual > error / 2 && actual < 2 * error, {
        input,
        expected: `${error.toPrecision(2)}, within a factor of 2`,
        actual,
      });
    });
  },
  "tells canonical thermostats from others"(answer, random): void {
    for (const errors of [-3.5, 3.5, 4.5]) tryLimit(answer, random, 0.1, errors, COLD);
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
