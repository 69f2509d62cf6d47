import { SimulationError } from "../core/errors.js";
import { SOUND_SPEED } from "./d2q9.js";
import type { Grid } from "./grid.js";
import type { LatticeBoltzmannOptions } from "./settings.js";
import { DENSEST, THINNEST } from "./collide.js";

/** Names the worst site in the first step in which any was beyond sound or beyond a sane density. */
export function instability(
  grid: Grid,
  step: number,
  { tau, collision, sides = {} }: LatticeBoltzmannOptions,
): SimulationError {
  let worst = { excess: -Infinity, site: 0, density: 1, speed: 0 };
  grid.forEachFluid((site) => {
    const density = grid.density(site);
    const speed = Math.hypot(grid.velocity(site, 0), grid.velocity(site, 1));
    const excess = Math.max(
      speed / SOUND_SPEED,
      density / DENSEST,
      THINNEST / Math.max(density, 1e-9),
    );
    if (!(excess <= worst.excess)) worst = { excess, site, density, speed };
  });
  const alternative = collision === "trt" ? "" : ', or try collision: "trt"';
  const mayRing = collision === "trt" && Object.values(sides).includes("outlet");
  const mend =
    tau < 0.56
      ? `τ = ${Number(tau.toPrecision(4))} is too close to ½ for this flow. For the same Reynolds ` +
        `number, use more sites, which raises τ${alternative}.` +
        (mayRing ? ' TRT can make an inlet ring, so "bgk" may do better here.' : "")
      : "The flow is driven too hard. Lower the speeds or the acceleration, and see that a force " +
        "has a wall to push against and an inflow a way out.";
  return new SimulationError(
    `The flow became unstable at step ${step}, first at (${grid.placeOf(worst.site).join(", ")}), ` +
      `where the speed is ${worst.speed.toPrecision(2)} and the density ` +
      `${worst.density.toPrecision(2)}. ${mend}`,
  );
}
