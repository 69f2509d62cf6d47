// The torque on a sphere that spins, as a multiple of Stokes's, at Re = ωd²/ν.
// The fit is that of Dennis, Singh and Ingham (1980), for a layer of fluid that is not turbulent.
import type { Fluid } from "./fluid.js";

/** Above Re ≈ 32 the multiple is A√Re + B: the fit C = 12.9/√Re + 128.4/Re, over Stokes's 64π/Re. */
const [A, B] = [12.9 / (64 * Math.PI), 128.4 / (64 * Math.PI)];

/** The √Re at which that fit meets Stokes's law. */
const JOIN = (1 - B) / A;

const rootReynolds = ({ density, viscosity }: Fluid, diameter: number, spin: number): number =>
  diameter * Math.sqrt((density * spin) / viscosity);

/** The torque over the spin: πηd³ if it is slow, and more once it flings the fluid outwards. */
export function torquePerSpin(fluid: Fluid, diameter: number, spin: number): number {
  const multiple = Math.max(1, A * rootReynolds(fluid, diameter, spin) + B);
  return Math.PI * fluid.viscosity * diameter ** 3 * multiple;
}

/**
 * The share of its spin that a sphere keeps for the time t, exactly. In units s of ρd²/60η, a slow spin
 * falls as e⁻ˢ. For a fast one, 1/√Re + A/B grows as exp(Bs/2), until it has become slow.
 */
export function spinKept(
  fluid: Fluid,
  { diameter, density }: { diameter: number; density: number },
  spin: number,
  t: number,
): number {
  const s = (t * 60 * fluid.viscosity) / (density * diameter ** 2);
  const root = rootReynolds(fluid, diameter, spin);
  if (root <= JOIN) return Math.exp(-s);
  const fast = Math.min(s, (2 / B) * Math.log((1 / JOIN + A / B) / (1 / root + A / B)));
  return Math.exp(fast - s) / (1 + (1 + (root * A) / B) * Math.expm1((B * fast) / 2)) ** 2;
}
