import { frozen } from "./frozen.js";

/**
 * A dilute gas of hard spheres with the mean free path λ = 1/(√2 πd²n), at diffuse walls. The viscosity
 * is in units of nλ√(mkT), the conductivity of nλk√(kT/m), and the two lengths of λ.
 */
export const hardSphereGas = frozen({
  viscosity: 1.016034 * (5 / 16) * Math.sqrt(2 * Math.PI),
  conductivity: 1.025218 * (75 / 64) * Math.sqrt(2 * Math.PI),
  slipLength: 1.1113,
  temperatureJumpLength: 2.127,
  source:
    "Pekeris and Alterman (1957); Ohwada, Sone and Aoki, Phys. Fluids A 1, 1588 (1989); Sone, Molecular Gas Dynamics (2007)",
});

/**
 * Slow Couette flow of hard spheres between diffuse walls a distance H apart, with Kn = λ/H. `stress` is
 * in units of p ΔU/c₀, where p = nkT and c₀ = √(2kT/m). Free molecules have 1/√π.
 */
export const rarefiedCouette = frozen({
  knudsen: [
    0.11284, 0.16926, 0.22568, 0.33851, 0.45135, 0.67703, 0.9027, 1.12838, 1.69257, 2.25676,
    3.38514, 4.51352, 6.77028, 9.02703, 11.28379, 16.92569, 22.56758,
  ],
  stress: [
    0.1015, 0.1384, 0.1692, 0.2177, 0.2544, 0.3066, 0.3424, 0.3687, 0.412, 0.43875, 0.4705, 0.48895,
    0.50985, 0.52145, 0.5289, 0.5395, 0.54515,
  ],
  source: "Sone, Takata and Ohwada, Eur. J. Mech. B/Fluids 9, 273 (1990)",
});

/** Slow Poiseuille flow likewise, under a body force g. `flow` is the mean velocity in units of c₀mgH/kT. */
export const rarefiedPoiseuille = frozen({
  knudsen: [
    0.1128, 0.1693, 0.2257, 0.3385, 0.4514, 0.677, 0.9027, 1.1284, 1.6926, 2.2568, 3.3851, 4.5135,
    6.7703, 9.027, 11.2838, 16.9257, 22.5676,
  ],
  flow: [
    1.193, 0.9938, 0.8999, 0.8152, 0.7801, 0.7562, 0.7533, 0.7574, 0.7771, 0.7991, 0.8398, 0.8749,
    0.9321, 0.9778, 1.0159, 1.0908, 1.1479,
  ],
  source: "Ohwada, Sone and Aoki, Phys. Fluids A 1, 2042 (1989)",
});

/** Argon as variable hard spheres, in SI units: the viscosity is at `temperature`. */
export const argonGas = frozen({
  mass: 6.63e-26,
  diameter: 4.17e-10,
  omega: 0.81,
  temperature: 273,
  viscosity: 2.117e-5,
  source: "Bird, Molecular Gas Dynamics and the Direct Simulation of Gas Flows (1994)",
});
