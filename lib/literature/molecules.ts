import type { Estimate } from "../stats/index.js";
import { frozen } from "./frozen.js";

const measured = (mean: number, error: number): Estimate => ({ mean, error });

const GUIDE =
  "The guide to the examples of Allen and Tildesley, Computer Simulation of Liquids, 2nd ed.";

/**
 * One free chain of 13 atoms with rigid bonds, and the uncut Lennard-Jones potential between atoms
 * that share none. It neither drifts nor spins, so f = 39 − 12 − 6. Each state is a run at a constant
 * `energy` per atom; `radiusOfGyration` is the mean of the root mean square distance from the centre.
 */
export const thirteenAtomChain = frozen({
  atoms: 13,
  bondLength: 1.122462,
  states: [
    [-2.0246, 0.2485, 0.0002, 1.06374, 0.00004],
    [-1.9145, 0.296, 0.002, 1.073, 0.001],
    [-1.6145, 0.345, 0.004, 1.125, 0.002],
    [-1.3495, 0.404, 0.001, 1.182, 0.002],
    [-1.2195, 0.451, 0.001, 1.207, 0.001],
    [-1.0968, 0.499, 0.002, 1.234, 0.001],
    [-0.1244, 1.009, 0.005, 1.471, 0.005],
    [1.0456, 2.008, 0.005, 1.754, 0.009],
    [3.6459, 4.996, 0.004, 1.889, 0.007],
  ].map(([energy, t, tError, r, rError]) => ({
    energy,
    temperature: measured(t, tError),
    radiusOfGyration: measured(r, rError),
  })),
  source: GUIDE,
});

/**
 * Lewis and Wahnström's rigid model of ortho-terphenyl: three Lennard-Jones sites of mass ⅓, on two
 * bonds of length 1 at `angle`, force-shifted at `cutoff`. Density and energy are per molecule, and
 * the energy includes the kinetic part, 3T. The states are runs with a thermostat.
 */
export const orthoTerphenyl = frozen({
  angle: (75 * Math.PI) / 180,
  cutoff: 2.612,
  density: 0.32655,
  states: [
    [0.5, -12.984, 0.005, 1.81, 0.01],
    [0.6, -12.362, 0.003, 2.61, 0.01],
    [1, -9.8, 0.02, 5.87, 0.04],
    [1.5, -6.83, 0.01, 9.35, 0.03],
    [2, -4.05, 0.01, 12.42, 0.04],
  ].map(([temperature, e, eError, p, pError]) => ({
    temperature,
    energy: measured(e, eError),
    pressure: measured(p, pError),
  })),
  source: GUIDE,
});
