import { SimulationError } from "../core/errors.js";
import { SOUND_SPEED } from "./d2q9.js";
import type { Grid } from "./grid.js";
import type { LatticeBoltzmannOptions } from "./settings.js";
import { DENSEST, THINNEST } from "./collide.js";

/** Beyond this the density varies by over 4 %, and the fluid is no longer nearly incompressible. */
export const HIGHEST_MACH = 0.3;

export function machWarning(mach: number, step: number): string {
  return (
    `at step ${step} the Mach number is ${mach.toFixed(2)}, and errors grow as its square. Keep it ` +
    `below ${HIGHEST_MACH}: lower the speeds, and with them τ − ½ or the spacing, to keep Re.`
  );
}

/** Names the worst site in the first step in which any was beyond sound or beyond a sane density. */
export function instability(
  grid: Grid,
  step: number,
  { tau, collision }: LatticeBoltzmannOptions,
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
  const mend =
    tau < 0.56
      ? `τ = ${Number(tau.toPrecision(4))} is too close to ½ for this flow. For the same Reynolds ` +
        `number, use more sites, which raises τ; or try collision: "${collision === "trt" ? "bgk" : "trt"}".`
      : "The flow is driven too hard. Lower the speeds or the acceleration, and see that a force " +
        "has a wall to push against and an inflow a way out.";
  return new SimulationError(
    `The flow became unstable at step ${step}, first at (${grid.placeOf(worst.site).join(", ")}), ` +
      `where the speed is ${worst.speed.toPrecision(2)} and the density ` +
      `${worst.density.toPrecision(2)}. ${mend}`,
  );
}
