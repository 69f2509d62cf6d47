import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryFaces, tryLists } from "../../exercises/02-linked-cells/lists.check.js";
import type * as Answer from "./lists.js";

/** Each coordinate is a hair inside a face of its cell, and up to `images` boxes away. */
function tryNearFaces(
  answer: typeof Answer,
  cells: number[],
  unit: number,
  images: number,
  random: Random,
): void {
  const box = cells.map(() => unit * random.uniform(2, 9));
  const places = Array.from({ length: 40 }, () => cells.map((n) => random.integer(0, n - 1)));
  const positions = places.flatMap((place) =>
    place.map((c, k) => {
      const within = random.uniform() < 0.5 ? 1e-8 : 1 - 1e-8;
      return box[k] * (random.integer(-images, images) + (c + within) / cells[k]);
    }),
  );
  const homes = places.map((place) => place.reduceRight((sum, c, k) => sum * cells[k] + c, 0));
  tryFaces(answer, box, cells, positions, homes);
}

export default {
  "in a plane"(answer, random): void {
    tryLists(answer, [1, 1], 1, 0, random);
    tryLists(answer, [1, 1], 300, 0, random);
    // More cells, and then more particles, than 16 bits can count.
    tryLists(answer, [400, 300], 40, 0, random);
    tryLists(answer, [12, 9], 70_000, 0, random);
    for (const unit of [1e-4, 1, 1e4]) tryNearFaces(answer, [5, 3], unit, 0, random);
  },
  "on a line and in space"(answer, random): void {
    for (const cells of [[1], [1000], [11, 13, 12]]) tryLists(answer, cells, 40, 0, random);
    for (const cells of [[7], [2, 5, 3]]) tryNearFaces(answer, cells, 1, 0, random);
  },
  "with particles outside the box"(answer, random): void {
    tryLists(answer, [7, 1, 11], 40, 50, random);
    tryLists(answer, [1], 9, 3, random);
    for (const cells of [[7], [5, 3], [2, 5, 3]])
      for (const images of [1, 1000]) tryNearFaces(answer, cells, 1, images, random);
    tryFaces(answer, [8], [4], [0, 2, 8, -2, -8, 30], [0, 1, 0, 3, 0, 3]);
    tryFaces(answer, [2, 4, 8], [1, 2, 4], [2, 4, 8, 0, 2, -2, -2, -4, 4], [0, 7, 4]);
  },
} satisfies HiddenChecks<typeof Answer>;
