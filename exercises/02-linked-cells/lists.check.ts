import { createParticles, volume, type Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./lists.js";

/** For each particle, the cell whose chain it is on: −1 for none, and −2 for more than one. */
function decode(
  lists: { first?: number[]; list?: number[] } | undefined,
  cells: number,
  count: number,
): number[] {
  const found = new Array<number>(count).fill(-1);
  for (let cell = 0; cell < cells; cell++) {
    let i = lists?.first?.[cell];
    for (; i !== undefined && found[i] === -1; i = lists?.list?.[i]) found[i] = cell;
    if (i !== undefined && i >= 0 && i < count) found[i] = -2;
  }
  return found;
}

/** Chooses a cell for each particle, and then a position in it, up to `images` boxes away. */
export function tryLists(
  answer: typeof Answer,
  cells: number[],
  count: number,
  images: number,
  random: Random,
): void {
  const box = cells.map((_, k) => [1.6, 1, 2.5][k] * random.uniform(4, 5));
  const homes = Array.from({ length: count }, () => random.integer(0, volume(cells) - 1));
  const shifts = homes.map((_, i) =>
    cells.map((_, k) => (i % 2 ? (k ? random.integer(-images, images) : -images) : 0)),
  );
  const positions = homes.flatMap((home, i) =>
    cells.map((n, k) => {
      const place = Math.floor(home / volume(cells.slice(0, k))) % n;
      return box[k] * (shifts[i][k] + (place + random.uniform(0.01, 0.99)) / n);
    }),
  );
  const lists = answer.buildLists(createParticles({ box, positions }), [...cells]);
  const found = decode(lists, volume(cells), count);
  const input = call("buildLists", { box, positions }, cells);
  const isRight = (cell: number, i: number): boolean => cell === homes[i];
  expectThat(found.every(isRight), {
    input: `the cell of each particle, by the chains of ${input}`,
    expected: `[${homes.slice(0, 6).join(", ")}, …]`,
    actual: lists && found,
    mistakes: {
      "no-wrap": images > 0 && found.every((cell, i) => i % 2 === 1 || isRight(cell, i)),
      "chain-lost":
        new Set(homes).size === found.filter(isRight).length &&
        found.every((cell, i) => cell === -1 || isRight(cell, i)),
    },
  });
  const ends = [...Array.from(lists.first), ...Array.from(lists.list)].filter((i) => i === -1);
  expectThat(lists.first.length === volume(cells) && ends.length === volume(cells), {
    input,
    expected: "an entry in first for each cell, and a −1 at the end of each chain",
    actual: lists,
  });
}

/** Particles that lie on or near the faces of their cells, `homes`. */
export function tryFaces(
  answer: typeof Answer,
  box: number[],
  cells: number[],
  positions: number[],
  homes: number[],
): void {
  const lists = answer.buildLists(createParticles({ box, positions }), [...cells]);
  expectClose({
    input: `the cell of each particle at a face, by the chains of ${call("buildLists", { box, positions }, cells)}`,
    expected: homes,
    actual: decode(lists, volume(cells), homes.length),
  });
}

export default {
  number: 1,
  title: "Build the lists",
  forbidden: [],
  hints: [
    "Fill first with −1. Then take the particles one by one, and find the number of the cell that each is in.",
    'Along axis k, the place is Math.floor(cells[k] × wrap(x, box[k]) / box[k]). wrap comes from "statphys/core".',
    "To put particle i at the head of cell c: list[i] = first[c], and then first[c] = i.",
  ],
  mistakes: {
    "chain-lost":
      "Each cell holds only one particle. Before a new one becomes the first, it must point to the old first: list[i] = first[cell].",
    "no-wrap":
      "The particles inside the box are right, and those outside are not. Wrap a position first; note that % keeps a minus sign.",
  },
  checks: [
    {
      name: "in a plane",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 3; n++) tryLists(answer, [2, 3], 12, 0, random);
      },
    },
    {
      name: "on a line and in space",
      points: 3,
      run(answer, random): void {
        for (const cells of [[4], [3, 2, 4], [1, 5, 2]]) tryLists(answer, cells, 30, 0, random);
      },
    },
    {
      name: "with particles outside the box",
      points: 3,
      run(answer, random): void {
        for (const cells of [
          [3, 2],
          [2, 3, 2],
        ])
          tryLists(answer, cells, 30, 2, random);
        // These numbers leave nothing to rounding.
        tryFaces(answer, [8, 4], [4, 2], [8, 1, 3, 4, 0, 2, -8, -4, 16, 3], [0, 1, 4, 0, 4]);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
