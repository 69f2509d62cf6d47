import type { Validator } from "../core/validate.js";
import { SOUND_SPEED } from "./d2q9.js";

/** Refuses a speed that the lattice cannot carry, which is usually one in the wrong units. */
export function checkSpeed(check: Validator, name: string, speed: number): number {
  if (!(speed < SOUND_SPEED)) {
    check.fail(
      `${name} reaches ${speed.toPrecision(3)} sites a step, and sound only 0.577. Keep speeds ` +
        "below about 0.1; latticeUnits converts from physical ones.",
    );
  }
  return speed;
}
