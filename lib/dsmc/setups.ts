// Three classic flows of hard spheres between diffuse walls at x = 0 and 1, with n = m = k = 1.
import { Validator } from "../core/validate.js";
import type { Estimate } from "../stats/index.js";
import { hardSphereModel } from "./cross-sections.js";
import { Dsmc, type DsmcOptions } from "./dsmc.js";
import { uniformGas } from "./gas.js";
import type { Profiles } from "./profiles.js";

export interface GapOptions extends Pick<DsmcOptions, "onWarning"> {
  /** The mean free path over the gap, from 0.002 up. Below 0.02 the time grows as its inverse cube. */
  knudsen: number;
  /** A factor on the length of the run, which is a few seconds. The errors fall as its root. Default 1. */
  effort?: number;
  /** Default 1. */
  seed?: number;
}

const GAP_OPTIONS = ["knudsen", "effort", "seed", "onWarning"] as const;

/** The steps of single simulators in a measurement. */
const WORK = 4e7;

interface Gap extends Pick<DsmcOptions, "sides" | "acceleration"> {
  temperature: number;
}

function simulate(check: Validator, options: GapOptions, { temperature, ...rest }: Gap): Profiles {
  const { knudsen, effort = 1, seed = 1, onWarning } = options;
  check.positive("effort", effort);
  check.expect(
    knudsen >= 0.002 && knudsen < Infinity,
    "knudsen",
    knudsen,
    "a number from 0.002 up",
  );
  const cells = Math.max(20, Math.ceil(4 / knudsen));
  const count = Math.max(2000, 20 * cells);
  const gas = uniformGas({ box: [1], count, temperature, seed: check.integer("seed", seed, 0) });
  const crossSection = hardSphereModel({ diameter: (Math.SQRT2 * Math.PI * knudsen) ** -0.5 });
  const dsmc = new Dsmc(gas, { crossSection, cells: [cells], seed, onWarning, ...rest });

  // The slowest of: diffusion across the gap, and the flight of molecules that move nearly along it.
  const relaxation = (1 / (8 * knudsen) + Math.min(knudsen, 10) + 1) / Math.sqrt(temperature);
  const settling = Math.ceil((5 * relaxation) / dsmc.dt);
  dsmc.run({ steps: settling });
  const steps = Math.max(1024, effort * Math.max(WORK / count, 4 * settling));
  return dsmc.measure({ steps: Math.ceil(steps), every: 4, bins: [20] });
}

/** Half the difference. In a steady state the two walls see the same fluctuations, so the errors add. */
function across(left: Estimate | undefined, right: Estimate | undefined): Estimate {
  const [a, b] = [left, right] as Estimate[];
  return { mean: (a.mean - b.mean) / 2, error: (a.error + b.error) / 2 };
}

/** Walls at two temperatures. `heatFlux` is along x: positive if the first wall is the hotter one. */
export function heatConduction(options: GapOptions & { temperatures: readonly number[] }): {
  heatFlux: Estimate;
  profiles: Profiles;
} {
  const check = new Validator("heatConduction");
  check.options(options, [...GAP_OPTIONS, "temperatures"]);
  check.exactly("temperatures", options.temperatures, 2, "one for each wall");
  const [first, second] = options.temperatures.map((T, n) =>
    check.positive(`temperatures[${n}]`, T),
  );
  const profiles = simulate(check, options, {
    temperature: (first + second) / 2,
    sides: { left: { temperature: first }, right: { temperature: second } },
  });
  const { left, right } = profiles.walls;
  return { heatFlux: across(right?.heatFlux, left?.heatFlux), profiles };
}

/** Walls at the temperature 1 that slide along y, the right one faster by `speed`. */
export function couetteFlow(options: GapOptions & { speed: number }): {
  shearStress: Estimate;
  profiles: Profiles;
} {
  const check = new Validator("couetteFlow");
  check.options(options, [...GAP_OPTIONS, "speed"]);
  const speed = check.finite("speed", options.speed);
  const [slower, faster] = [-0.5, 0.5].map((half) => ({
    temperature: 1,
    velocity: [0, half * speed, 0],
  }));
  const profiles = simulate(check, options, {
    temperature: 1,
    sides: { left: slower, right: faster },
  });
  const { left, right } = profiles.walls;
  return { shearStress: across(left?.force[1], right?.force[1]), profiles };
}

/** Walls at rest at the temperature 1, and a body force along y. `meanVelocity` is of all the gas. */
export function poiseuilleFlow(options: GapOptions & { acceleration: number }): {
  meanVelocity: Estimate;
  profiles: Profiles;
} {
  const check = new Validator("poiseuilleFlow");
  check.options(options, [...GAP_OPTIONS, "acceleration"]);
  const profiles = simulate(check, options, {
    temperature: 1,
    sides: { left: { temperature: 1 }, right: { temperature: 1 } },
    acceleration: [0, check.finite("acceleration", options.acceleration), 0],
  });
  return { meanVelocity: profiles.meanVelocity[1], profiles };
}
