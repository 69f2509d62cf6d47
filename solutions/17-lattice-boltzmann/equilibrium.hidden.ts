import type { HiddenChecks } from "statphys/grading";
import {
  expectEquilibrium,
  expectMoments,
} from "../../exercises/17-lattice-boltzmann/equilibrium.check.js";
import { randomDirection, times } from "../../exercises/collisions.js";
import { C, populationsWith } from "../../exercises/d2q9.js";
import type * as Answer from "./equilibrium.js";

const DENSITIES = [1e-10, 0.5, 1, 1e10];

export default {
  "a fluid at rest"(answer): void {
    for (const rho of [0, ...DENSITIES]) expectEquilibrium(answer, rho, 0, 0);
  },
  "a fluid in motion"(answer, random): void {
    // At the higher speeds the formula has negative populations.
    for (const rho of DENSITIES)
      for (const speed of [1e-7, 1e-3, random.uniform(0.1, 0.3), 0.9, 3])
        for (const [x, y] of [...C.slice(1), randomDirection(random, 2)])
          expectEquilibrium(answer, rho, speed * x, speed * y);
  },
  "the moments"(answer, random): void {
    const populations = [
      ...C.map((_, k) => C.map((_, j) => (j === k ? 1 : 0))),
      populationsWith(1, 0, 0),
      populationsWith(1, 1e-7, -2e-7),
      populationsWith(1, -1.5, 0.9),
      C.map(() => random.uniform()),
    ];
    for (const rho of DENSITIES) for (const f of populations) expectMoments(answer, times(rho, f));
  },
} satisfies HiddenChecks<typeof Answer>;
