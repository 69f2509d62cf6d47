// The ways to write a rotation, and how to get from one to another. Each turns body into lab axes.
import { minimumImage } from "../core/box.js";
import { Validator } from "../core/validate.js";
import { normalised, product, toLab, turn, type Quaternion } from "./quaternion.js";
import { cross, dot } from "./vectors.js";

/** The z-x-z angles, in radians: R = R_z(φ) R_x(θ) R_z(ψ). */
export interface EulerAngles {
  phi: number;
  theta: number;
  psi: number;
}

/** A checked copy, with the rounding errors in its length removed. */
export function unitQuaternion(check: Validator, name: string, q: ArrayLike<number>): Quaternion {
  check.exactly(name, q, 4, "w, x, y and z");
  const copy = Array.from(q);
  const length = Math.hypot(...copy);
  check.expect(Math.abs(length - 1) < 1e-6, `the length of ${name}`, length, "1");
  return normalised(copy);
}

/** The rotation by `angle` about `axis`, anticlockwise as seen from its tip. */
export function quaternionFromAxis(axis: ArrayLike<number>, angle: number): number[] {
  const check = new Validator("quaternionFromAxis");
  check.exactly("axis", axis, 3, "x, y and z");
  const direction = Array.from(axis);
  if (check.finite("angle", angle) === 0) return [1, 0, 0, 0];
  return turn(direction, angle / check.positive("the axis's length", Math.hypot(...direction)));
}

/** Hamilton's product ab. For two rotations, it is b and then a. */
export function multiplyQuaternions(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  const check = new Validator("multiplyQuaternions");
  check.exactly("a", a, 4, "w, x, y and z");
  check.exactly("b", b, 4, "w, x, y and z");
  return product(Array.from(a), Array.from(b));
}

/** The vector turned by q. For an orientation: from its body components to its lab components. */
export function rotate(q: ArrayLike<number>, vector: ArrayLike<number>): number[] {
  const check = new Validator("rotate");
  check.exactly("vector", vector, 3, "x, y and z");
  return toLab(unitQuaternion(check, "q", q), Array.from(vector));
}

/** The rows of R, with lab = R·body. Note R₁₂ = 2(xy − wz): with a plus it is the inverse. */
export function matrixFromQuaternion(q: ArrayLike<number>): number[][] {
  const [w, x, y, z] = unitQuaternion(new Validator("matrixFromQuaternion"), "q", q);
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

/** The inverse of `matrixFromQuaternion`, up to the sign. */
export function quaternionFromMatrix(rows: readonly (readonly number[])[]): number[] {
  const check = new Validator("quaternionFromMatrix");
  check.expect(Array.isArray(rows) && rows.length === 3, "the matrix", rows, "a list of 3 rows");
  rows.forEach((row, n) => check.exactly(`row ${n}`, row, 3, "one for each column"));
  const isOrthogonal = rows.every((a, m) =>
    rows.every((b, n) => Math.abs(dot(a, b) - Number(m === n)) < 1e-6),
  );
  if (!isOrthogonal || dot(cross(rows[0], rows[1]), rows[2]) < 0) {
    check.fail(
      "this is not a rotation. Its rows must be perpendicular, of length 1, and right-handed.",
    );
  }
  // Each of these is q times four times one of its components. The largest loses no digits.
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
  const multiples = [
    [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
    [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
    [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
    [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
  ];
  const sizes = multiples.map((multiple, n) => multiple[n]);
  return normalised(multiples[sizes.indexOf(Math.max(...sizes))]);
}

/** q = (cos ½θ cos ½(φ + ψ), sin ½θ cos ½(φ − ψ), sin ½θ sin ½(φ − ψ), cos ½θ sin ½(φ + ψ)). */
export function quaternionFromEuler(angles: EulerAngles): number[] {
  const check = new Validator("quaternionFromEuler");
  const names = ["phi", "theta", "psi"] as const;
  check.options(angles, names);
  const [phi, theta, psi] = names.map((name) => check.finite(name, angles[name]));
  const [c, s] = [Math.cos(theta / 2), Math.sin(theta / 2)];
  const [sum, difference] = [(phi + psi) / 2, (phi - psi) / 2];
  return [c * Math.cos(sum), s * Math.cos(difference), s * Math.sin(difference), c * Math.sin(sum)];
}

/**
 * The inverse of `quaternionFromEuler`, with θ in [0, π] and φ and ψ in [−π, π). At θ = 0 only φ + ψ
 * has a meaning, and at θ = π only φ − ψ.
 */
export function eulerFromQuaternion(q: ArrayLike<number>): EulerAngles {
  const [w, x, y, z] = unitQuaternion(new Validator("eulerFromQuaternion"), "q", q);
  const [sum, difference] = [Math.atan2(z, w), Math.atan2(y, x)];
  return {
    phi: minimumImage(sum + difference, 2 * Math.PI),
    theta: 2 * Math.atan2(Math.hypot(x, y), Math.hypot(w, z)),
    psi: minimumImage(sum - difference, 2 * Math.PI),
  };
}
