import { largestDiameter } from "../../core/overlaps.js";
import { packingFraction } from "../../core/packing.js";
import type { Particles } from "../../core/state.js";
import type { Backend } from "../../core/webassembly.js";
import { AllPairs } from "../scheduling/all-pairs.js";
import type { Bodies } from "../bodies.js";
import { Engine } from "./engine.js";
import type { EventEngine, Tally } from "./event-engine.js";
import { FastEngine } from "./fast-engine.js";
import { Lubachevsky } from "../scheduling/lubachevsky.js";
import { Partners } from "../scheduling/partners.js";
import type { Predictor } from "../scheduling/predictor.js";
import type { Scheduler } from "../scheduling/scheduler.js";
import { Sectors } from "../scheduling/sectors.js";
import type { Settings } from "../settings.js";
import { Shells, shellSizes } from "../scheduling/shells.js";

/** Packing fractions. In a thinner gas, a particle leaves too many shells between two collisions. */
const leastForShells = (dimension: number): Record<Backend, number> =>
  dimension === 2 ? { webassembly: 0, typescript: 0.4 } : { webassembly: 0.15, typescript: 0.35 };

/** The fastest engine that can do what the settings ask. `time` is that of the start. */
export function engineFor(
  start: Particles,
  settings: Settings,
  tally: Tally,
  time: number,
): EventEngine {
  const { scheduler, gravity, backend, isElastic, smoothRestitution } = settings;
  const sizes = scheduler === "auto" && gravity === 0 ? shellSizes(start) : undefined;
  const eta = sizes ? packingFraction(start) : 0;
  const least = leastForShells(start.dimension);
  const isPlain =
    isElastic && smoothRestitution === 1 && !start.spins && !start.walls.includes(true);
  const fast =
    sizes &&
    isPlain &&
    backend === "webassembly" &&
    eta >= least.webassembly &&
    FastEngine.for(start, sizes, tally, time);

  function schedulerFor(bodies: Bodies, predictor: Predictor): Scheduler {
    if (scheduler === "all-pairs") return new AllPairs(bodies, predictor);
    if (scheduler === "partners") return new Partners(bodies, predictor);
    const near =
      sizes && eta >= least.typescript
        ? new Shells(bodies, sizes)
        : new Sectors(bodies, largestDiameter(start.radii));
    return new Lubachevsky(bodies, predictor, near);
  }
  return fast || new Engine(start, settings, schedulerFor, tally, time);
}
