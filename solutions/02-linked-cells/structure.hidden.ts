import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryRadial } from "../../exercises/02-linked-cells/structure.check.js";
import { inUnits, OTHER_UNITS, scatter } from "../../exercises/random-particles.js";
import type * as Answer from "./structure.js";

function tryEnds(answer: typeof Answer, box: number[], random: Random): void {
  tryRadial(answer, scatter(random, box, 300, 20), random.integer(100, 300), 0.5);
  tryRadial(answer, scatter(random, box, 100, 0), 1, 0.2);
  for (const units of OTHER_UNITS)
    tryRadial(answer, inUnits(scatter(random, box, 40, 1), units), 7, 0.3);
  // One pair: nearly touching, within the last bin, and just beyond it.
  const reach = Math.min(...box) / 4;
  for (const share of [1e-8, 1 - 1e-8, 1 + 1e-8]) {
    const pair = scatter(random, box, 2, 0);
    pair.positions.fill(0)[1] = share * reach;
    tryRadial(answer, pair, 3, 0.25);
  }
}

export default {
  "in space": (answer, random) => tryEnds(answer, [12, 11, random.uniform(3, 10)], random),
  "in a plane": (answer, random) => tryEnds(answer, [random.uniform(3, 10), 25], random),
} satisfies HiddenChecks<typeof Answer>;
