import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import {
  expectCollision,
  expectStreamed,
  grid,
} from "../../exercises/17-lattice-boltzmann/collide-stream.check.js";
import { C, populationsWith } from "../../exercises/d2q9.js";
import type * as Answer from "./collide-stream.js";

/**
 * A share `filled` of the sites is solid. Each size comes three times, and is judged only after the last,
 * so an answer cannot keep a lattice or its walls for the next call.
 */
function tryLattices(answer: typeof Answer, random: Random, filled: number): void {
  const population = (): number => (random.uniform() < 0.2 ? 0 : random.normal());
  for (const [nx, ny] of [
    [1, 1],
    [1, 6],
    [6, 1],
    [2, 2],
    [2, 9],
    [5, 5],
    [70, 3],
    [3, 70],
  ]) {
    const runs = Array.from({ length: 3 }, () => {
      const sites = grid(nx, ny, () => C.map(population));
      const solid = grid(nx, ny, () => random.uniform() < filled);
      return { sites, solid, after: answer.stream(structuredClone(sites), structuredClone(solid)) };
    });
    for (const { sites, solid, after } of runs) expectStreamed(sites, solid, after);
  }
}

export default {
  "the collision"(answer, random): void {
    for (const tau of [0.5, 0.5001, 1, 1.7, 1000])
      for (const rho of [1e-10, 1, 1e10])
        for (const [u, v] of [
          [0, 0],
          [1e-7, 0],
          [0, 0.1],
          [-0.6, 0.5],
        ])
          // In equilibrium, near it, and so far from it that the collision leaves negative populations.
          for (const spread of [0, 1e-7, 0.99]) {
            const f = populationsWith(rho, u, v).map(
              (part) => part * (1 + random.uniform(-spread, spread)),
            );
            expectCollision(answer, f, tau);
          }
  },
  "streaming in a periodic box": (answer, random) => tryLattices(answer, random, 0),
  "bounce-back"(answer, random): void {
    for (const filled of [0.2, 0.7]) tryLattices(answer, random, filled);
  },
} satisfies HiddenChecks<typeof Answer>;
