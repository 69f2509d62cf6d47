import fc from "fast-check";
import { packingFraction, randomPacking } from "statphys/core";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { SEED } from "../../helpers/seed.js";
import { deepestOverlap } from "../../helpers/spheres.js";

const mixed = (count, ratio) =>
  Array.from({ length: count }, (_, i) => (i % 5 ? 0.5 : 0.5 * ratio));

test.each([
  [1, 0.999, 1, false],
  [1, 0.9, 7, true],
  [2, 0.8, 1, false],
  [2, 0.72, 3, true],
  [3, 0.6, 1, false],
  [3, 0.5, 2, false],
  [3, 0.5, 1, true],
])(
  "%iD at η = %f with sizes 1 to %f (walls: %s) has no overlap",
  (dimension, eta, ratio, walls) => {
    const packing = randomPacking({
      count: 500,
      dimension,
      packingFraction: eta,
      radius: mixed(500, ratio),
      walls,
      seed: SEED,
    });
    expect(deepestOverlap(packing)).toBeLessThanOrEqual(0);
    expect(packingFraction(packing)).toBeCloseTo(eta, 12);
  },
);

test("any few particles find room in a box that is mostly empty, the same for the same seed", () => {
  const sides = fc.array(
    fc.record({ length: fc.integer({ min: 12, max: 30 }), wall: fc.boolean() }),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(
      sides,
      fc.array(number(0.01, 1), { minLength: 1, maxLength: 5 }),
      fc.nat(),
      (sides, radius, seed) => {
        const options = {
          box: sides.map((side) => side.length),
          walls: sides.map((side) => side.wall),
          count: radius.length,
          radius,
          seed,
        };
        expect(deepestOverlap(randomPacking(options))).toBeLessThanOrEqual(1e-14);
        expect(randomPacking(options)).toEqual(randomPacking(options));
      },
    ),
  );
});

test.each([
  [{ dimension: 3, packingFraction: 0.7 }, "or start from a lattice"],
  [{ dimension: 1, packingFraction: 1.1 }, "found no room"],
  [{ box: [0.5, 500] }, "found no room"],
  [{ box: [20, 20], packingFraction: 0.3 }, "either a box"],
  [{ packingFraction: 0.3 }, "either a box"],
  [{ dimension: 2, packingFraction: 0.3, walls: [true] }, "a list of 2"],
])("%j is refused", (options, message) => {
  expect(() => randomPacking({ count: 60, ...options })).toThrow(message);
});
