import type { HiddenChecks } from "statphys/grading";
import { lopsided, tryMolecule, water } from "../../exercises/03-constraints/shake.check.js";
import type * as Answer from "./shake.js";

export default {
  "three equal masses"(answer, random): void {
    for (const degrees of [60, 90, 120])
      tryMolecule(answer, { degrees, bonds: [1, 1] }, [12, 12, 12], random);
    for (const size of [0.1, 4]) tryMolecule(answer, lopsided(random, size), [1, 1, 1], random);
    for (const stray of [0, 1e-8, 1e-5, 0.08])
      for (const flight of [0, 2])
        tryMolecule(answer, water(random), [1, 1, 1], random, { stray, flight });
  },
  "water, and heavy water"(answer, random): void {
    for (let n = 0; n < 30; n++) {
      const masses = [0, 1, 2].map(() => random.uniform(1, 16));
      tryMolecule(answer, n % 2 ? water(random) : lopsided(random), masses, random);
    }
    for (const unit of [0.01, 100])
      tryMolecule(answer, water(random), [16 * unit, unit, 2 * unit], random);
  },
} satisfies HiddenChecks<typeof Answer>;
