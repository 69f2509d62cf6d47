import {
  copyParticles,
  minimumImage,
  squareLattice,
  wrap,
  type Particles,
  type Random,
} from "statphys/core";
import { call, expectThat, type Exercise } from "statphys/grading";
import { scatter } from "../random-particles.js";
import type * as Answer from "./pairs.js";

function distance({ box, positions }: Particles, i: number, j: number): number {
  const dx = minimumImage(positions[2 * i] - positions[2 * j], box[0]);
  const dy = minimumImage(positions[2 * i + 1] - positions[2 * j + 1], box[1]);
  return Math.sqrt(dx * dx + dy * dy);
}

interface Pair {
  i: number;
  j: number;
}

/** `room` is the number of cutoffs along each side. */
export function tryPairs(answer: typeof Answer, room: number[], random: Random): void {
  const cutoff = random.uniform(1.5, 3);
  const box = room.map((n) => n * cutoff);
  expectPairs(answer, scatter(random, box, 250, 2), cutoff);
}

export function expectPairs(answer: typeof Answer, particles: Particles, cutoff: number): void {
  const { box, count, positions } = particles;
  const input = call("forEachPair", { box, count }, cutoff);
  const visits = new Int32Array(count * count);
  const isParticle = (i: number): boolean => Number.isInteger(i) && i >= 0 && i < count;
  answer.forEachPair(copyParticles(particles), cutoff, (i, j) => {
    if (!isParticle(i) || !isParticle(j))
      expectThat(false, {
        input: `a visit in ${input}`,
        expected: `two numbers from 0 to ${count - 1}`,
        actual: [i, j],
      });
    visits[Math.min(i, j) * count + Math.max(i, j)]++;
  });

  const [missed, repeated]: Pair[][] = [[], []];
  visits.forEach((times, n) => {
    const [i, j] = [Math.floor(n / count), n % count];
    if (times > (i === j ? 0 : 1)) repeated.push({ i, j });
    if (times === 0 && i < j && distance(particles, i, j) < cutoff) missed.push({ i, j });
  });
  const crossesSide = ({ i, j }: Pair): boolean =>
    box.some(
      (side, k) =>
        Math.abs(wrap(positions[2 * i + k], side) - wrap(positions[2 * j + k], side)) > side / 2,
    );
  const isNarrow = Math.min(...box) < 3 * cutoff;
  const some = visits.some((times) => times > 0);
  expectThat(missed.length + repeated.length === 0, {
    input,
    expected: "no close pair missed, and no pair repeated",
    actual: {
      missed: missed.length,
      repeated: repeated.length,
      "such as": [...missed, ...repeated].slice(0, 1).flatMap(({ i, j }) => [i, j]),
    },
    mistakes: {
      "same-neighbour": isNarrow && repeated.length > 0,
      "full-stencil": repeated.length > 0,
      "no-wrap-around": some && missed.every(crossesSide),
      "cells-too-narrow":
        some && missed.every(({ i, j }) => distance(particles, i, j) > 0.7 * cutoff),
    },
  });
}

/** On a slightly shaken square lattice, each particle has just four others within 1.2 spacings. */
export function tryMany(answer: typeof Answer, cells: number[], random: Random, spacing = 1): void {
  const particles = squareLattice({ cells, density: spacing ** -2 });
  particles.positions.forEach((x, n, all) => (all[n] = x + spacing * random.uniform(-0.05, 0.05)));
  const cutoff = 1.2 * spacing;
  let [tried, found] = [0, 0];
  answer.forEachPair(copyParticles(particles), cutoff, (i, j) => {
    const most = 50 * particles.count;
    if (++tried >= most)
      expectThat(false, {
        input: `the visits for ${particles.count} particles`,
        expected: `fewer than ${most}`,
        actual: tried,
      });
    if (distance(particles, i, j) < cutoff) found++;
  });
  expectThat(found === 2 * particles.count, {
    input: `the close pairs on a square lattice of ${particles.count}`,
    expected: `${2 * particles.count}`,
    actual: found,
  });
}

export default {
  number: 2,
  title: "Each pair once",
  forbidden: [],
  hints: [
    "Use Math.floor(side / cutoff) cells along each side, so that none is narrower than the cutoff. Start with the half stencil of the lecture.",
    "With one or two cells a side, different steps lead to the same cell. Collect the numbers of the nine cells in a Set.",
    "Of the distinct cells around, visit only those with a higher number than this one. Within the cell itself, pair each particle with those after it.",
  ],
  mistakes: {
    "full-stencil":
      "Pairs come up twice. Of two neighbouring cells only one may look at the other, and within a cell a particle looks only at those after it.",
    "no-wrap-around":
      "Only pairs across the sides of the box are missing. The neighbour of column c is (c ± 1 + l) % l; without the + l, −1 stays −1.",
    "cells-too-narrow":
      "Pairs just within the cutoff are missing, so your cells are narrower than it. Round their number down; a stencil of 3 × 3 needs cells at least as wide as the cutoff.",
    "same-neighbour":
      "With fewer than three cells a side, the left neighbour is also the right one, or the cell itself. Visit each distinct cell once.",
  },
  checks: [
    {
      name: "in a roomy box",
      points: 4,
      run(answer, random): void {
        for (const room of [
          [4.1, 4.1],
          [3.2, 6.3],
        ])
          tryPairs(answer, room, random);
      },
    },
    {
      name: "with one or two cells a side",
      points: 4,
      run(answer, random): void {
        for (const room of [
          [2.5, 2.5],
          [1.7, 5.2],
          [4.2, 2.1],
          [1.5, 1.5],
        ])
          tryPairs(answer, room, random);
      },
    },
    {
      name: "160,000 particles in a few seconds",
      points: 2,
      run(answer, random): void {
        tryMany(answer, [400, 400], random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
