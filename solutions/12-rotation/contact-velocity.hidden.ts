import type { HiddenChecks } from "statphys/grading";
import { tryPair, tryTangent } from "../../exercises/12-rotation/contact-velocity.check.js";
import { randomDirection } from "../../exercises/collisions.js";
import { oddPairs } from "../odd-pairs.js";
import type * as Answer from "./contact-velocity.js";

export default {
  "is right for equal spheres"(answer, random): void {
    for (const [a, b] of oddPairs(random, 3, false)) tryPair(answer, a, b);
  },
  "is right for unequal spheres"(answer, random): void {
    for (const [a, b] of oddPairs(random, 3, true)) tryPair(answer, a, b);
  },
  "finds the tangential part"(answer, random): void {
    for (const n of [randomDirection(random, 3), [1, 0, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]])
      for (const along of [0, 1e-10, -1e-7, 1, -1e10])
        for (const size of [0, 1e-10, 1e-7, 1, 1e10]) tryTangent(answer, random, n, along, size);
  },
} satisfies HiddenChecks<typeof Answer>;
