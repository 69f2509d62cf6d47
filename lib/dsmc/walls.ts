import { wrap } from "../core/box.js";
import type { Random } from "../core/random.js";
import type { Validator } from "../core/validate.js";
import type { Gas } from "./gas.js";

/**
 * - `"specular"`: a mirror, which takes neither energy nor momentum along itself.
 * - `{ temperature, velocity }`: it sends each molecule back as if from a gas behind it, with that
 *   temperature and, if given, that velocity [x, y, z] along the wall.
 */
export type GasWall = "specular" | { temperature: number; velocity?: ArrayLike<number> };

/** Low and high along x, y and z. */
export const SIDES = ["left", "right", "bottom", "top", "back", "front"] as const;

export type SideName = (typeof SIDES)[number];

/** Two opposite sides that are both left out are periodic. */
export type GasSides = Partial<Record<SideName, GasWall>>;

export class Wall {
  readonly axis: number;
  readonly velocity: number[] = [0, 0, 0];
  /** √(kT/m); 0 for a mirror. */
  readonly thermalSpeed: number = 0;
  /** The velocity and ½v² that simulators have lost to it so far; the second as seen from the wall. */
  readonly taken: Float64Array = new Float64Array(4);
  /** The direction of the gas. */
  private readonly inwards: number;

  constructor(check: Validator, side: number, wall: GasWall, { mass, boltzmann }: Gas) {
    const name = `sides.${SIDES[side]}`;
    this.axis = side >> 1;
    this.inwards = side % 2 === 0 ? 1 : -1;
    if (wall === "specular") return;
    check.expect(wall instanceof Object, name, wall, '"specular" or { temperature }');
    check.options(wall, ["temperature", "velocity"]);
    const { temperature, velocity = [0, 0, 0] } = wall;
    this.thermalSpeed = Math.sqrt(
      (boltzmann * check.positive(`${name}.temperature`, temperature)) / mass,
    );
    check.exactly(`${name}.velocity`, velocity, 3, "x, y and z");
    if (velocity[this.axis] !== 0) {
      check.fail(`${name} can only slide along itself. Make its ${"xyz"[this.axis]} velocity 0.`);
    }
    this.velocity = Array.from(velocity);
  }

  /** Changes the velocity that starts at `v[at]`. */
  reflect(v: Float64Array, at: number, random: Random): void {
    const { axis, velocity, thermalSpeed, taken } = this;
    if (thermalSpeed === 0) {
      taken[axis] += 2 * v[at + axis];
      v[at + axis] = -v[at + axis];
      return;
    }
    for (let k = 0; k < 3; k++) {
      // Fast molecules cross a plane more often, so the normal speed has the density ∝ v exp(−mv²/2kT).
      const draw =
        k === axis ? this.inwards * Math.sqrt(-2 * Math.log(random.uniform())) : random.normal();
      const before = v[at + k] - velocity[k];
      const after = thermalSpeed * draw;
      taken[k] += before - after;
      taken[3] += (before * before - after * after) / 2;
      v[at + k] = velocity[k] + after;
    }
  }
}

/** For each side of the box, its wall if it has one. */
export function wallsOf(check: Validator, gas: Gas, sides: GasSides = {}): (Wall | undefined)[] {
  check.options(sides, SIDES);
  return SIDES.flatMap((name, side) => {
    const wall = sides[name];
    if (side >= 2 * gas.box.length) {
      if (wall === undefined) return [];
      check.fail(
        `the box has no ${"xyz"[side >> 1]} axis, and so no ${name}. Its first is left to right.`,
      );
    }
    if (wall === undefined && sides[SIDES[side ^ 1]] !== undefined) {
      check.fail(
        `sides has ${SIDES[side ^ 1]} but not ${name}. Give both, or neither for a periodic box.`,
      );
    }
    return [wall === undefined ? undefined : new Wall(check, side, wall, gas)];
  });
}

/** Folds the simulators back along periodic axes, and refuses any that is beyond a wall. */
export function placeInBox(check: Validator, gas: Gas, walls: readonly (Wall | undefined)[]): void {
  const { box, positions, velocities } = gas;
  check.numbers("positions", positions);
  check.numbers("velocities", velocities);
  box.forEach((side, k) => {
    for (let n = k; n < positions.length; n += box.length) {
      if (positions[n] >= 0 && positions[n] <= side) continue;
      if (walls[2 * k]) {
        const where = `${"xyz"[k]} = ${positions[n]}`;
        check.fail(
          `simulator ${Math.floor(n / box.length)} is at ${where}, beyond a wall. Keep it from 0 to ${side}.`,
        );
      }
      positions[n] = wrap(positions[n], side);
    }
  });
}
