// Inputs for the checks on collisions. There is nothing here for you to edit.
import { createParticles, type Random } from "statphys/core";
import { HardSpheres, type HardSpheresOptions } from "statphys/events";
import { expectClose } from "statphys/grading";

/** A disk or a sphere. A disk's `spin` has one component, and a sphere's three. */
export interface Ball {
  position: number[];
  velocity: number[];
  spin: number[];
  mass: number;
  radius: number;
}

export const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);

/** a + scale × b */
export const plus = (a: number[], scale: number, b: number[]): number[] =>
  a.map((x, k) => x + scale * b[k]);

export const times = (scale: number, a: number[]): number[] => a.map((x) => scale * x);

export const cross = (a: number[], b: number[]): number[] =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

export const randomVector = (random: Random, length: number): number[] =>
  Array.from({ length }, () => random.normal());

export function randomDirection(random: Random, dimension: number): number[] {
  const vector = randomVector(random, dimension);
  return times(1 / Math.hypot(...vector), vector);
}

/** Two balls that touch and approach. `normal` points from the second to the first. */
export function touchingPair(
  random: Random,
  dimension: number,
  unequal = true,
): { a: Ball; b: Ball; normal: number[] } {
  const normal = randomDirection(random, dimension);
  const [a, b] = [0.7, 1.5].map((size) => ({
    position: normal.map(() => 10),
    velocity: randomVector(random, dimension),
    spin: randomVector(random, dimension === 3 ? 3 : 1),
    mass: unequal ? random.uniform(2, 3) * size : 1,
    radius: unequal ? random.uniform(0.8, 1.2) * size : 0.5,
  }));
  a.position = plus(b.position, a.radius + b.radius, normal);
  const closing = dot(plus(a.velocity, -1, b.velocity), normal);
  a.velocity = plus(a.velocity, -closing - random.uniform(0.5, 2), normal);
  return { a, b, normal };
}

/** The two after the library's engine has made them collide. */
export function collided(a: Ball, b: Ball, options: HardSpheresOptions = {}): [Ball, Ball] {
  const both = (part: "velocity" | "spin"): number[] => [...a[part], ...b[part]];
  const separation = plus(a.position, -1, b.position);
  const side = 8 * Math.hypot(...separation);
  const centre = separation.map(() => side / 2);
  const start = createParticles({
    box: centre.map(() => side),
    positions: [...plus(centre, 1, separation), ...centre],
    velocities: both("velocity"),
    spins: a.position.length > 1 ? both("spin") : undefined,
    mass: [a.mass, b.mass],
    radius: [a.radius, b.radius],
  });
  const pair = new HardSpheres(start, options);
  pair.run({ collisions: 1 });
  const { velocities, spins = Float64Array.from(both("spin")) } = pair.particles;
  const half = (all: Float64Array, i: number): number[] => [
    ...all.slice((i * all.length) / 2, ((i + 1) * all.length) / 2),
  ];
  const after = (ball: Ball, i: number): Ball => ({
    ...ball,
    velocity: half(velocities, i),
    spin: half(spins, i),
  });
  return [after(a, 0), after(b, 1)];
}

/** A copy of the two, after `collide` has changed it. */
export function changedBy(collide: (a: Ball, b: Ball) => void, a: Ball, b: Ball): [Ball, Ball] {
  const copies = structuredClone<[Ball, Ball]>([a, b]);
  collide(...copies);
  return copies;
}

export const velocitiesOf = (pair: Ball[]): number[] => pair.flatMap((ball) => [...ball.velocity]);

export const spinsOf = (pair: Ball[]): number[] => pair.flatMap((ball) => [...ball.spin]);

/** What rounding may do to the velocities and the spins of a pair, even to those that should be zero. */
export function roundingIn(pair: Ball[]): { velocity: number; spin: number } {
  const rims = pair.flatMap((ball) => times(ball.radius, ball.spin));
  const velocity = 2e-9 * Math.hypot(...velocitiesOf(pair), ...rims);
  return { velocity, spin: velocity / Math.min(...pair.map((ball) => ball.radius)) };
}

/** A collision takes no time, so it moves neither ball. */
export function expectUnmoved(input: string, before: Ball[], after: Ball[]): void {
  const positionsOf = (pair: Ball[]): number[] => pair.flatMap((ball) => [...ball.position]);
  expectClose({
    input: `the positions of both after ${input}`,
    expected: positionsOf(before),
    actual: positionsOf(after),
  });
}
