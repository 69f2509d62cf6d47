// Lecture 06, exercise 3: an ideal gas at `start`, when the dial is turned to `target`.
// Replace what throws, save, and run `await check("06/jump")` in the notebook.

/**
 * Its temperature after `time` under Berendsen's law, ξ = γ(1 − target/𝒯), to 0.5 %.
 */
export function berendsenAfter(start: number, target: number, gamma: number, time: number): number {
  throw new Error("not started");
}

/**
 * The temperature at which it turns round under Hoover's law, ξ̇ = (𝒯/target − 1)/τ², with ξ = 0 at
 * first, to 0.5 %. It overshoots, and the answer does not depend on τ. The jump may be up or down, by a
 * factor of up to 5. Integrate the equations, or use what they conserve.
 */
export function hooverTurningPoint(start: number, target: number): number {
  throw new Error("not started");
}
