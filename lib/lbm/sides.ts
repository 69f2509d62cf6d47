import { checkedVelocity, remembered } from "../core/field.js";
import type { Validator } from "../core/validate.js";
import { checkSpeed } from "./speed-limit.js";

/**
 * One side of the box, half a spacing beyond the outermost sites.
 * - `"wall"`: at rest, with no slip.
 * - `{ velocity }`: a wall that slides, or an inlet, with [u, v] or a function of the place. It is read once.
 * - `"outlet"`: open, at the density 1. Sound that meets it head-on leaves too.
 */
export type Side =
  | "wall"
  | "outlet"
  | { velocity: ArrayLike<number> | ((x: number, y: number) => ArrayLike<number>) };

/** Two opposite sides that are both left out are periodic. */
export interface Sides {
  left?: Side;
  right?: Side;
  bottom?: Side;
  top?: Side;
}

/** A side as the solver uses it: the velocity of a wall or inlet, or what else it is. */
export type Edge = "periodic" | "outlet" | ((x: number, y: number) => ArrayLike<number>);

const NAMES = ["left", "right", "bottom", "top"] as const;

/** The four edges. Number 2k is at the low end of axis k, and 2k + 1 at its high end. */
export function edgesOf(check: Validator, sides: Sides = {}): Edge[] {
  check.options(sides, NAMES);
  return NAMES.map((name, n): Edge => {
    const side = sides[name];
    if (side === undefined) {
      if (sides[NAMES[n ^ 1]] === undefined) return "periodic";
      check.fail(
        `sides has ${NAMES[n ^ 1]} but not ${name}. Give both, or neither for a periodic box.`,
      );
    }
    if (typeof side === "string") {
      const kind = check.oneOf(`sides.${name}`, side, ["wall", "outlet"]);
      return kind === "wall" ? (): number[] => [0, 0] : kind;
    }
    check.options(side, ["velocity"]);
    const { velocity } = side;
    const label = `the velocity of the ${name} side`;
    const field = checkedVelocity(
      check,
      label,
      typeof velocity === "function" ? velocity : () => velocity,
    );
    return (x, y) => {
      const value = field(x, y);
      checkSpeed(check, label, Math.hypot(value[0], value[1]));
      return value;
    };
  });
}

/** Returns a test of whether the sides still give the velocities that they give at present. */
export function rememberSides(edges: readonly Edge[], [nx, ny]: readonly number[]): () => boolean {
  const tests = edges.flatMap((edge, n) => {
    const places = [0.2, 0.5, 0.9].map((t) => (n < 2 ? [n * nx, t * ny] : [t * nx, (n - 2) * ny]));
    return typeof edge === "function" ? remembered(edge, places) : [];
  });
  return () => tests.every((isSame) => isSame());
}

/** The edge that place number `i` along an axis of `n` sites lies beyond, if any and not periodic. */
export function edgeBeyond(
  edges: readonly Edge[],
  axis: number,
  i: number,
  n: number,
): Exclude<Edge, "periodic"> | undefined {
  if (i >= 0 && i < n) return undefined;
  const edge = edges[2 * axis + (i < 0 ? 0 : 1)];
  return edge === "periodic" ? undefined : edge;
}
