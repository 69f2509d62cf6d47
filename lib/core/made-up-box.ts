import type { Particles } from "./state.js";
import type { Warnings } from "./warnings.js";

export function isMadeUp({ box, madeUpBox }: Particles, axis: number): boolean {
  return box[axis] === madeUpBox?.[axis];
}

/** Why `quantity` means nothing, if it depends on a side of the box that no file gave. */
export function madeUpDoubt(particles: Particles, quantity: string): string | undefined {
  if (particles.madeUpBox === undefined) return undefined;
  const axes = particles.box.flatMap((_, k) => (isMadeUp(particles, k) ? "xyz"[k] : []));
  if (axes.length === 0) return undefined;
  return (
    `${quantity} depends on the box, but the file has no cell along ${axes.join(", ")}, so that length is ` +
    "made up. Give the true sides, as in readFrames(file, { box: [10, 10, 10] })."
  );
}

/** For a simulation, whose motion is sound in such a box, but not its pressure or its density. */
export function warnIfMadeUp(warnings: Warnings, particles: Particles, quantity: string): void {
  const doubt = madeUpDoubt(particles, quantity);
  if (doubt) warnings.give("made-up box", doubt);
}
