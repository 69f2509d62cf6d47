import { Validator } from "../core/validate.js";

/** A fluid of equal hard rods, disks or spheres. */
export interface HardFluid {
  dimension: number;
  packingFraction: number;
}

// Z = Σ cₖ xᵏ with x = η/(1 − η), as pairs of k and cₖ, and the densest η that each is fitted to.
const EQUATIONS_OF_STATE = [
  // Exact: Tonks's gas.
  {
    densest: 1,
    terms: [
      [0, 1],
      [1, 1],
    ],
  },
  // J. Kolafa and M. Rottner, Mol. Phys. 104, 3435 (2006): the fit for ρσ² ≤ 0.90.
  {
    densest: 0.707,
    // prettier-ignore
    terms: [
      [0, 1], [1, 2], [2, 1.12801775], [3, 0.00181895291], [4, -0.0526134737], [5, 0.0504960168],
      [6, -0.0325537792], [7, 0.0134578632], [8, 0.00140888182], [9, -0.00834273601],
      [10, 0.00694127367], [11, -0.00262254723], [12, 0.000355746352], [22, -5.24672938e-9],
      [57, 5.88054639e-23],
    ],
  },
  // J. Kolafa, S. Labík and A. Malijevský, Phys. Chem. Chem. Phys. 6, 2335 (2004), up to freezing.
  {
    densest: 0.5,
    // prettier-ignore
    terms: [
      [0, 1], [1, 4], [2, 6], [3, 2.36476838], [4, -0.869855149], [5, 1.1062803], [6, -1.09504933],
      [7, 0.637614043], [10, -0.227939731], [14, 0.109894767], [22, -0.00906797261],
    ],
  },
];

function equationOfState(check: Validator, { dimension, packingFraction: eta }: HardFluid): number {
  check.expect([1, 2, 3].includes(dimension), "dimension", dimension, "1, 2 or 3");
  const { densest, terms } = EQUATIONS_OF_STATE[dimension - 1];
  const isFluid = check.nonNegative("packingFraction", eta) <= densest && eta < 1;
  check.expect(isFluid, "packingFraction", eta, `that of a fluid, below ${densest}`);
  return terms.reduce((sum, [k, c]) => sum + c * (eta / (1 - eta)) ** k, 0);
}

/** Z = P/ρT of the fluid, in the limit of many particles. */
export function compressibilityFactor(fluid: HardFluid): number {
  const check = new Validator("compressibilityFactor");
  check.options(fluid, ["dimension", "packingFraction"]);
  return equationOfState(check, fluid);
}

/**
 * Collisions per particle and time, ω = 2d(Z − 1)√(T/πm)/σ, for a unit mass and diameter.
 * It is exact for Maxwell velocities, since the same collisions make the pressure.
 */
export function collisionRate(fluid: HardFluid & { temperature: number }): number {
  const check = new Validator("collisionRate");
  check.options(fluid, ["dimension", "packingFraction", "temperature"]);
  const thermal = Math.sqrt(check.positive("temperature", fluid.temperature) / Math.PI);
  return 2 * fluid.dimension * (equationOfState(check, fluid) - 1) * thermal;
}
