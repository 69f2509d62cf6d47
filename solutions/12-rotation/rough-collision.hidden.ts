import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/12-rotation/rough-collision.check.js";
import type * as Answer from "./rough-collision.js";

export default {
  "collides any spheres at any roughness"(answer, random): void {
    for (let n = 0; n < 40; n++) tryOn(answer, random, random.uniform(-1, 1), true);
  },
} satisfies HiddenChecks<typeof Answer>;
