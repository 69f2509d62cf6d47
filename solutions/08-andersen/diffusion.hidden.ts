import type { HiddenChecks } from "statphys/grading";
import { tryDiffusion, tryWithoutBath } from "../../exercises/08-andersen/diffusion.check.js";
import type * as Answer from "./diffusion.js";

export default {
  "in space"(answer, random): void {
    tryDiffusion(answer, { dimension: 3, frames: 100, hits: 0.7, mass: 40, rate: 1000 }, random);
  },
  "without the bath"(answer, random): void {
    for (const rates of [
      [30, 0.5, 7, 100, 2],
      [4, 2, 1],
      [0, 1, 2],
      [1, 0, 2],
      [100, 101, 102],
    ])
      tryWithoutBath(answer, rates, random);
    tryWithoutBath(answer, [1, 2, 4], random, 0.3, 0);
    tryWithoutBath(answer, [1e-4, 2e-4, 4e-4], random, 1e4, 1);
    tryWithoutBath(answer, [1e6, 2e6, 4e6], random, 2e-9, 100);
  },
} satisfies HiddenChecks<typeof Answer>;
