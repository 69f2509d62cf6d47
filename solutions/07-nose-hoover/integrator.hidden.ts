import type { HiddenChecks } from "statphys/grading";
import {
  randomSetup,
  tryOrder,
  tryReversal,
} from "../../exercises/07-nose-hoover/integrator.check.js";
import type * as Answer from "./integrator.js";

const RING = {
  forcesAt: (x: number[]): number[] =>
    x.map(
      (own, i) =>
        1 + Math.sin(x[(i + 1) % x.length] - own) + Math.sin(x[(i || x.length) - 1] - own),
    ),
  force: "1 + Σ sin(a neighbour's x − x), on a ring",
};

const FREE = { forcesAt: (x: number[]): number[] => x.map(() => 0), force: "0" };

export default {
  "follows the equations to second order"(answer, random): void {
    const setup = randomSetup(4, random);
    const { state } = setup;
    const starts = [
      { xi: 0 },
      { xi: -1 },
      { v: [0, 0, 0, 0] },
      { x: state.x.map((x) => x / 1000) },
    ];
    for (const start of starts) tryOrder(answer, { ...setup, state: { ...state, ...start } });
    for (const other of [RING, FREE, { T: 0 }, { T: 300, Q: 2000 }, { Q: 1e4 }])
      tryOrder(answer, { ...setup, ...other });
    tryOrder(answer, { ...setup, ...RING, state: { ...state, x: [90, -40, 3, 200] } });
    // A light thermostat and a strong friction need a shorter step.
    tryOrder(answer, { ...setup, Q: 0.01 }, 1e-6);
    for (const xi of [-200, 200]) tryOrder(answer, { ...setup, state: { ...state, xi } }, 1e-6);
  },
  "is reversible"(answer, random): void {
    tryReversal(answer, randomSetup(40, random));
    for (const other of [RING, FREE])
      tryReversal(answer, { ...randomSetup(3, random), ...other, T: 3, Q: 3 });
  },
} satisfies HiddenChecks<typeof Answer>;
