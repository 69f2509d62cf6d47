import { call, expectClose, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./viscosity.js";

interface Wave {
  rows: number;
  phase: number;
  amplitude: number;
  nu: number;
  steps: number;
}

const WAVE: Wave = { rows: 64, phase: 1, amplitude: 0.01, nu: 0.1, steps: 500 };

// With fewer than 32 rows, the lattice's own wave does not decay as exp(−νk²t) to 0.5 %.
const CHANGES: Partial<Wave>[] = [
  ...[0, 1, 2, 3].map((quarters) => ({ phase: (quarters * Math.PI) / 2 })),
  ...[-1, 1].map((eighths) => ({ phase: (eighths * Math.PI) / 4 })),
  { rows: 32, steps: 1 },
  { rows: 33, steps: 100 },
  { rows: 1500, steps: 1e6 },
  { nu: 1e-4 },
  { nu: 1.5 },
  { amplitude: 0.1 },
];

/** A wave that decays exactly as it should, so that all of the 0.5 % is the answer's. */
function tryWave(answer: typeof Answer, change: Partial<Wave>, drift: number): void {
  const { rows, phase, amplitude, nu, steps } = { ...WAVE, ...change };
  const k = (2 * Math.PI) / rows;
  const [before, after] = [0, steps].map((t) =>
    Array.from(
      { length: rows },
      (_, y) => drift + amplitude * Math.exp(-nu * k * k * t) * Math.sin(k * y + phase),
    ),
  );
  expectClose({
    input: call("viscosityFrom", before, after, steps),
    expected: nu,
    actual: answer.viscosityFrom([...before], [...after], steps),
    tolerance: 0.005 * nu,
  });
}

export default {
  "a wave at rest"(answer): void {
    for (const change of [...CHANGES, { amplitude: 1e-9 }]) tryWave(answer, change, 0);
  },
  "a wave that drifts"(answer): void {
    for (const drift of [-0.1, -1e-4, 1e-3, 0.05]) {
      for (const change of CHANGES) tryWave(answer, change, drift);
      tryWave(answer, { amplitude: 1e-6 }, drift);
    }
  },
  "τ for a flow"(answer, random): void {
    for (const tau of [0.500001, 0.51, 1, 3, 200])
      for (const [sites, speed] of [
        [1, 1e-4],
        [random.uniform(5, 9), 0.4],
        [1e4, 0.05],
      ]) {
        const reynolds = (speed * sites) / ((tau - 0.5) / 3);
        expectClose({
          input: call("tauFor", reynolds, sites, speed),
          expected: tau,
          actual: answer.tauFor(reynolds, sites, speed),
        });
      }
  },
} satisfies HiddenChecks<typeof Answer>;
