import { Validator } from "../core/validate.js";
import { frozen } from "./frozen.js";

/** The measured drag coefficient of spheres: every fourth point of the table. They scatter by 7 %. */
export const sphereDrag = frozen({
  reynolds: [
    5.33, 13.2, 21.1, 50.6, 78.2, 104.0, 130.0, 170.0, 190.0, 229.0, 284.0, 318.0, 379.0, 472.0,
    532.0, 588.0, 727.0, 985.0, 1070.0, 1950.0, 6210.0, 7520.0, 9620.0, 14700.0, 19500.0, 23700.0,
    28000.0, 35400.0, 45900.0, 57500.0, 100000.0,
  ],
  dragCoefficient: [
    7.06, 3.66, 2.82, 1.58, 1.27, 1.05, 0.927, 0.819, 0.751, 0.71, 0.646, 0.656, 0.595, 0.566,
    0.543, 0.52, 0.48, 0.477, 0.452, 0.427, 0.39, 0.435, 0.49, 0.46, 0.5, 0.455, 0.495, 0.482,
    0.467, 0.48, 0.467,
  ],
  source:
    "Roos and Willmarth, AIAA J. 9, 285 (1971), as transcribed by A. Trettel in sheardata (CC BY 4.0)",
});

/**
 * Slow flow through a square array of cylinders that fill the share `packingFraction` of the plane.
 * `drag` is F/ηU: the force on a unit length of one, pressure gradient included, at the mean velocity U.
 */
export const cylinderArray = frozen({
  packingFraction: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5],
  drag: [15.56, 24.83, 51.53, 102.9, 217.89, 532.55],
  source:
    "Sangani and Acrivos, Int. J. Multiphase Flow 8, 193 (1982), as quoted in Basilisk's tests",
});

/**
 * F/ηU for a unit length of a cylinder that moves slowly midway between two walls, where `blockage`
 * is its diameter over their distance, up to 0.4. Faxén's series (1946), as in Happel and Brenner,
 * Low Reynolds Number Hydrodynamics.
 */
export function faxenDrag(options: { blockage: number }): number {
  const check = new Validator("faxenDrag");
  check.options(options, ["blockage"]);
  const k = check.positive("blockage", options.blockage);
  check.expect(k <= 0.4, "blockage", k, "at most 0.4, where the series still holds");
  const series = -0.9157 + 1.7244 * k ** 2 - 1.7302 * k ** 4 + 2.4056 * k ** 6 - 4.5913 * k ** 8;
  return (4 * Math.PI) / (series - Math.log(k));
}

/**
 * The lid-driven cavity, by Reynolds number: u at the heights `y` on the line x = ½, and v at the
 * places `x` on the line y = ½, in units of the lid's speed. They are good to 0.01 or 0.02.
 */
export const cavityProfiles = frozen({
  y: [
    0.9766, 0.9688, 0.9609, 0.9531, 0.8516, 0.7344, 0.6172, 0.5, 0.4531, 0.2813, 0.1719, 0.1016,
    0.0703, 0.0625, 0.0547,
  ],
  u: {
    "100": [
      0.84123, 0.78871, 0.73722, 0.68717, 0.23151, 0.00332, -0.13641, -0.20581, -0.2109, -0.15662,
      -0.1015, -0.06434, -0.04775, -0.04192, -0.03717,
    ],
    "1000": [
      0.65928, 0.57492, 0.51117, 0.46604, 0.33304, 0.18719, 0.05702, -0.0608, -0.10648, -0.27805,
      -0.38289, -0.2973, -0.2222, -0.20196, -0.18109,
    ],
  },
  x: [
    0.9688, 0.9609, 0.9531, 0.9453, 0.9063, 0.8594, 0.8047, 0.5, 0.2344, 0.2266, 0.1563, 0.0938,
    0.0781, 0.0703, 0.0625,
  ],
  v: {
    "100": [
      -0.05906, -0.07391, -0.08864, -0.10313, -0.16914, -0.22445, -0.24533, 0.05454, 0.17527,
      0.17507, 0.16077, 0.12317, 0.1089, 0.10091, 0.09233,
    ],
    "1000": [
      -0.21388, -0.27669, -0.33714, -0.39188, -0.5155, -0.42665, -0.31966, 0.02526, 0.32235,
      0.33075, 0.37095, 0.32627, 0.30353, 0.29012, 0.27485,
    ],
  },
  source: "Ghia, Ghia and Shin, J. Comput. Phys. 48, 387 (1982)",
});

/** The cylinder of `cylinderInChannel`: steady at Re = 20, and shedding vortices at Re = 100. */
export const cylinderBenchmark = frozen({
  steady: { reynolds: 20, dragCoefficient: 5.5795, liftCoefficient: 0.010619 },
  shedding: { reynolds: 100, strouhal: [0.295, 0.305], highestDrag: 3.23, highestLift: 1 },
  source:
    "Schäfer and Turek, Notes Numer. Fluid Mech. 52, 547 (1996); the steady values are Nabh's (1998)",
});
