// For the checks on answers that must hold in any units. There is nothing here for you to edit.

/** By how much every length, time and mass of an input is multiplied. */
export interface Units {
  length: number;
  time: number;
  mass: number;
}

export const REDUCED_UNITS: Units = { length: 1, time: 1, mass: 1 };

/**
 * Among them, lengths, times, masses, speeds, forces and energies each get as small as 10⁻¹⁰ and as large
 * as 10¹⁰. That shows up a built-in bound, or a tolerance of 10⁻⁹ on one of them. To leave room for one of
 * 10⁻¹² against rounding, use them on ordinary inputs, and try other small ends in reduced units.
 */
export const FAR_UNITS: readonly Units[] = [
  { length: 1e-10, time: 1e-10, mass: 1e-10 },
  { length: 1, time: 1e10, mass: 1e10 },
  { length: 1e10, time: 1, mass: 1 },
];
