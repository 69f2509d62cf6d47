import type { HiddenChecks } from "statphys/grading";
import {
  tryCollide,
  tryStream,
} from "../../exercises/17-lattice-boltzmann/collide-stream.check.js";
import type * as Answer from "./collide-stream.js";

export default {
  "bounce-back"(answer, random): void {
    tryCollide(answer, random);
    tryStream(answer, 2, 9, 3);
    tryStream(answer, 12, 3, random.integer(5, 20));
  },
} satisfies HiddenChecks<typeof Answer>;
