import { createParticles, type Particles, type Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { expectPairs, tryMany, tryPairs } from "../../exercises/02-linked-cells/pairs.check.js";
import { inUnits, OTHER_UNITS, scatter } from "../../exercises/random-particles.js";
import type * as Answer from "./pairs.js";

/** Pairs along each axis that are a hair closer than 1, spread evenly, so that some span a narrower cell. */
function barelyClose(box: number[], random: Random): Particles {
  const positions = box.flatMap((side, k) =>
    Array.from({ length: 151 }, (_, n) => {
      const [along, across] = [(side * n) / 151 + 1e-3, random.uniform(0, box[1 - k])];
      return [along, along + 1 - 1e-8].flatMap((x) => (k === 0 ? [x, across] : [across, x]));
    }).flat(),
  );
  return createParticles({ box, positions });
}

export default {
  "in a roomy box"(answer, random): void {
    for (const { length } of OTHER_UNITS)
      expectPairs(answer, inUnits(scatter(random, [9.5, 3.6], 100, 50), { length }), length);
    expectPairs(answer, barelyClose([4.9, 5.9], random), 1);
    // On the faces of the box and of any cells, and two at the same place.
    const positions = [
      0, 0, 8, 4, 8, 3.5, 7.5, 0, -8, 0.5, 4, 2, 4, 2, 3.5, 2, 4, -2.5, 3.5, 4, 4, 0,
    ];
    expectPairs(answer, createParticles({ box: [8, 4], positions }), 1);
    for (const few of [
      [1, 1],
      [0.2, 0.2, 49.8, 29.8],
    ])
      expectPairs(answer, createParticles({ box: [50, 30], positions: few }), 1);
  },
  "with one or two cells a side"(answer, random): void {
    for (const room of [
      [1.001, 1.001],
      [2, 3],
      [2.999, 1.999],
      [40, 1.2],
      [1.2, 40],
      [2.2, 7],
    ])
      tryPairs(answer, room, random);
  },
  "160,000 particles in a few seconds"(answer, random): void {
    tryMany(answer, [600, 8], random, 1e-4);
    tryMany(answer, [8, 600], random, 1e4);
  },
} satisfies HiddenChecks<typeof Answer>;
