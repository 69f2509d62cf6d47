// Lecture 07, exercise 2: what a Nosé–Hoover run must keep. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("07/conserved")` in the notebook.

/**
 * The conserved quantity E′ at each sample of a run. `energies[n]` is K + U, and `frictions[n]` is ξ,
 * at the time n × `dt`. The samples are close together, and the integral of ξ starts at the first.
 * The system has `f` degrees of freedom, and the thermostat the temperature `T` and the mass `Q`.
 */
export function conserved(
  energies: number[],
  frictions: number[],
  dt: number,
  f: number,
  T: number,
  Q: number,
): number[] {
  throw new Error("not started");
}

/**
 * The mass Q with which the temperature of an ideal gas rings, in small swings, with this `period`.
 */
export function massFor(period: number, f: number, T: number): number {
  throw new Error("not started");
}
