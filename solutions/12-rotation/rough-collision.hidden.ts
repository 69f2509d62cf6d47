import type { HiddenChecks } from "statphys/grading";
import { tryOn, tryPair } from "../../exercises/12-rotation/rough-collision.check.js";
import { oddPairs } from "../odd-pairs.js";
import type * as Answer from "./rough-collision.js";

export default {
  "collides equal, perfectly rough spheres"(answer, random): void {
    for (const [a, b] of oddPairs(random, 3, false)) tryPair(answer, a, b, -1);
  },
  "collides any spheres at any roughness"(answer, random): void {
    for (const et of [-1, 0, 1, random.uniform(-1, 1)])
      for (const [a, b] of oddPairs(random, 3, true)) tryPair(answer, a, b, et);
    for (const et of [-1 + 1e-7, -1e-7, 1e-7, 1 - 1e-7, 0.3])
      for (const unequal of [false, true]) tryOn(answer, random, et, unequal);
  },
} satisfies HiddenChecks<typeof Answer>;
