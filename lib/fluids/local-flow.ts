// The flow that a sphere is in, and its derivatives.
import type { Validator } from "../core/validate.js";
import { combine, vector } from "./vectors.js";

export type FlowField = (position: number[], time: number) => ArrayLike<number>;

/** The same flow, but it refuses an answer that is not three finite numbers. */
export function checkedFlow(
  check: Validator,
  flow: FlowField,
): (position: number[], time: number) => number[] {
  check.expect(typeof flow === "function", "flow", flow, "a function (position, time) => velocity");
  return (position, time) => vector(check, "the flow", flow(position, time));
}

/** ∂u/∂x, ∂u/∂y and ∂u/∂z, from differences across a sphere. */
export function slopesAt(
  flow: (position: number[]) => number[],
  centre: number[],
  diameter: number,
): number[][] {
  return centre.map((_, axis) => {
    const [ahead, behind] = [0.5, -0.5].map((side) =>
      flow(centre.map((x, k) => (k === axis ? x + side * diameter : x))),
    );
    return ahead.map((u, k) => (u - behind[k]) / diameter);
  });
}

/** ∇ × u. */
export const vorticityOf = (slopes: number[][]): number[] =>
  slopes.map((_, k) => slopes[(k + 1) % 3][(k + 2) % 3] - slopes[(k + 2) % 3][(k + 1) % 3]);

/** (w·∇)u. */
export const changeAlong = (slopes: number[][], w: number[]): number[] =>
  slopes.reduce((sum, slope, axis) => combine(sum, w[axis], slope), [0, 0, 0]);

/** A step is sampled at this share too. It is irrational, so that no period of the flow can hide. */
export const BETWEEN: number = (3 - Math.sqrt(5)) / 2;

/** Judges whether the steps resolve the flow, which each takes to change evenly along the path. */
export class Unevenness {
  private steps = 0;
  private missed = 0;
  private total = 0;

  /** From the flow at the start of a step, at the share BETWEEN, and at its end. */
  add(first: number[], between: number[], last: number[]): void {
    const even = combine(first, BETWEEN, combine(last, -1, first));
    this.missed += Math.hypot(...combine(between, -1, even));
    this.total += Math.max(...[first, between, last].map((u) => Math.hypot(...u)));
    this.steps++;
  }

  /** The share of the flow that was missed. The first steps do not count alone: a flow may be switched on. */
  get share(): number {
    return this.steps >= 16 && this.total > 0 ? this.missed / this.total : 0;
  }
}
