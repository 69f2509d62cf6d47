// Lecture 06, exercise 2: a kick with friction, solved exactly.
// Replace what throws, save, and run `await check("06/friction")` in the notebook.

/**
 * One component of a momentum, `p`, after the time `dt` under ṗ = force − ξp, with the force and `xi`
 * both constant. It must be exact, to 10⁻⁹, for a ξ of either sign: large, tiny, or zero.
 */
export function frictionStep(p: number, force: number, xi: number, dt: number): number {
  throw new Error("not started");
}

/**
 * Berendsen's ξ: the one that, without forces, makes d𝒯/dt = (target − 𝒯)/tau at 𝒯 = `temperature`.
 */
export function berendsenFriction(temperature: number, target: number, tau: number): number {
  throw new Error("not started");
}
