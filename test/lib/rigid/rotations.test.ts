import fc from "fast-check";
import { multiply } from "mathjs";
import * as rigid from "statphys/rigid";
import { expect, test } from "vitest";
import { largestGap } from "../../helpers/all-pairs.js";
import { number } from "../../helpers/arbitraries.js";

const { PI, cos, sin } = Math;
const angles = fc.record({
  phi: number(-3.14, 3.14),
  theta: fc.oneof(number(0, PI), fc.constantFrom(0, PI, 1e-9)),
  psi: number(-3.14, 3.14),
});
const quaternions = angles.map(rigid.quaternionFromEuler);
const vectors = (length) => fc.array(number(-2, 2), { minLength: length, maxLength: length });
const gapUpToSign = (p, q) =>
  Math.min(
    largestGap(p, q),
    largestGap(
      p,
      q.map((x) => -x),
    ),
  );
const aboutZ = (a) => [
  [cos(a), -sin(a), 0],
  [sin(a), cos(a), 0],
  [0, 0, 1],
];
const aboutX = (a) => [
  [1, 0, 0],
  [0, cos(a), -sin(a)],
  [0, sin(a), cos(a)],
];

test("angles → quaternion → matrix is R_z(φ) R_x(θ) R_z(ψ)", () => {
  fc.assert(
    fc.property(angles, (given) => {
      const matrix = rigid.matrixFromQuaternion(rigid.quaternionFromEuler(given));
      const expected = multiply(aboutZ(given.phi), aboutX(given.theta), aboutZ(given.psi));
      expect(largestGap(matrix.flat(), expected.flat())).toBeLessThan(1e-14);
    }),
  );
});

test("all round trips close, also at the poles", () => {
  fc.assert(
    fc.property(angles, (given) => {
      const q = rigid.quaternionFromEuler(given);
      const found = rigid.eulerFromQuaternion(
        rigid.quaternionFromMatrix(rigid.matrixFromQuaternion(q)),
      );
      expect(gapUpToSign(q, rigid.quaternionFromEuler(found))).toBeLessThan(1e-14);
      if (sin(given.theta) > 1e-3) {
        expect(largestGap(Object.values(found), [given.phi, given.theta, given.psi])).toBeLessThan(
          1e-11,
        );
      }
    }),
    { numRuns: 500 },
  );
});

test("a product turns by its second factor first, as matrices do", () => {
  fc.assert(
    fc.property(quaternions, quaternions, vectors(3), (a, b, v) => {
      const expected = multiply(rigid.matrixFromQuaternion(a), rigid.matrixFromQuaternion(b), v);
      expect(largestGap(rigid.rotate(rigid.multiplyQuaternions(a, b), v), expected)).toBeLessThan(
        1e-14,
      );
    }),
  );
});

test("a quarter turn about z takes x to y", () => {
  const turned = rigid.rotate(rigid.quaternionFromAxis([0, 0, 5], PI / 2), [1, 0, 0]);
  expect(largestGap(turned, [0, 1, 0])).toBeLessThan(1e-15);
});

test("the inertia tensor of two points is μ(r²𝟙 − r ⊗ r)", () => {
  const tensor = rigid.inertiaTensor({ positions: [5, 5, 5, 6, 7, 5], mass: [3, 6] });
  expect(largestGap(tensor.flat(), [8, -4, 0, -4, 2, 0, 0, 0, 10])).toBeLessThan(1e-13);
});

test("the principal axes make the tensor diagonal, in any units and with equal moments too", () => {
  const tetrahedron = [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1];
  const bodies = fc.oneof(vectors(6), vectors(15), fc.constant(tetrahedron));
  fc.assert(
    fc.property(bodies, quaternions, fc.constantFrom(1e-10, 1, 1e5), (points, q, unit) => {
      const positions = points.flatMap((_, n) =>
        n % 3 ? [] : rigid.rotate(q, points.slice(n, n + 3)).map((x) => x * unit),
      );
      const tensor = rigid.inertiaTensor({ positions });
      const { moments, orientation } = rigid.principalAxes({ positions });
      expect(moments).toEqual(moments.toSorted((a, b) => a - b));
      moments.forEach((moment, k) => {
        const axis = rigid.rotate(
          orientation,
          [0, 1, 2].map((a) => Number(a === k)),
        );
        const gap = largestGap(
          multiply(tensor, axis),
          axis.map((x) => moment * x),
        );
        expect(gap).toBeLessThanOrEqual(1e-11 * moments[2]);
      });
    }),
    { numRuns: 300 },
  );
});

test.each([
  [() => rigid.rotate([1, 1, 0, 0], [1, 0, 0]), "the length of q must be 1"],
  [() => rigid.quaternionFromAxis([0, 0, 0], 1), "length must be a positive number"],
  [
    () =>
      rigid.quaternionFromMatrix([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, -1],
      ]),
    "right-handed",
  ],
  [() => rigid.quaternionFromEuler({ phi: 0, theta: 0 }), "psi must be a finite number"],
  [() => rigid.inertiaTensor({ positions: [0, 0, 1, 1] }), "needs 3 for each point"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
