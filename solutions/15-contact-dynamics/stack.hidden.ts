import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { expectForces } from "../../exercises/15-contact-dynamics/stack.check.js";
import { times } from "../../exercises/collisions.js";
import type * as Answer from "./stack.js";

/** Chooses the forces and the velocities after the step, and works out those before it. */
function tryEnding(
  answer: typeof Answer,
  masses: number[],
  forces: number[],
  after: number[],
  g: number,
  dt: number,
): void {
  const before = masses.map((m, i) => after[i] + dt * (g - (forces[i] - (forces[i + 1] ?? 0)) / m));
  expectForces(answer, masses, before, g, dt, forces);
}

function tryAtRest(answer: typeof Answer, masses: number[], g: number, dt: number): void {
  const weights = masses.map((_, i) => g * masses.slice(i).reduce((a, b) => a + b));
  expectForces(
    answer,
    masses,
    masses.map(() => 0),
    g,
    dt,
    weights,
  );
}

/** Each contact either bears a force or opens, the latter with the probability `parting`. */
function tryMoving(
  answer: typeof Answer,
  random: Random,
  count: number,
  parting: number,
  g: number,
): void {
  const masses = Array.from({ length: count }, () => random.uniform(1, 3));
  const opens = masses.map(() => random.uniform() < parting);
  const forces = opens.map((isOpen) => (isOpen ? 0 : random.uniform(1, 100)));
  let speed = 0;
  const after = opens.map((isOpen) => (speed += isOpen ? random.uniform() : 0));
  tryEnding(answer, masses, forces, after, g, random.uniform(0.01, 0.1));
}

// The hints teach sweeps, so these stacks are such that 2,000 of them do, and that they can stop at a
// change of 10⁻¹⁰ or 10⁻¹². For that, the heaviest is in numbers that are not rounded.
export default {
  "a stack at rest"(answer): void {
    for (const masses of [[2], [1, 1], [1, 100], [100, 0.1, 1e-4], new Array<number>(12).fill(1)])
      tryAtRest(answer, masses, 9.81, 0.01);
    tryAtRest(answer, times(Math.PI / 37_000, [3, 2, 1]), 1, 1);
    tryAtRest(answer, [2 ** 30, 2 ** 30], 8, 1 / 64);
    tryAtRest(answer, [3, 2, 1], 9.81, 1e-5);
    tryAtRest(answer, [3, 2, 1], 0, 0.01);
  },
  "an impact from above"(answer, random): void {
    for (const count of [1, 2, 12]) tryMoving(answer, random, count, 0, 9.81);
    tryMoving(answer, random, 3, 0, 0);
    tryEnding(answer, [0.002, 0.001, 0.001], [500, 500, 500], [0, 0, 0], 1, 0.01);
  },
  "a stack that parts"(answer, random): void {
    for (const count of [1, 5, 12]) tryMoving(answer, random, count, 1, 9.81);
    for (const g of [0, 9.81, 300]) tryMoving(answer, random, 12, 0.3, g);
    // Two bodies meet in the air. Then one that rises is too slow to leave, and one is just fast enough.
    tryEnding(answer, [1, 2], [0, 30], [1, 1], 9.81, 0.01);
    tryEnding(answer, [1, 2], [9.82, 0.01], [0, 0], 9.81, 0.01);
    tryEnding(answer, [1, 2], [9.81, 0], [0, 1e-5], 9.81, 0.01);
  },
} satisfies HiddenChecks<typeof Answer>;
