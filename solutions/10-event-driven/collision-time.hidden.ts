import type { HiddenChecks } from "statphys/grading";
import { tryMeeting } from "../../exercises/10-event-driven/collision-time.check.js";
import type * as Answer from "./collision-time.js";

export default {
  "finds the time of a collision"(answer, random): void {
    for (const time of [1e-3, 300]) tryMeeting(answer, random, 3, time);
  },
} satisfies HiddenChecks<typeof Answer>;
