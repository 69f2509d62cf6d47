import type { Validator } from "../core/validate.js";

/** Returns b ↦ M⁻¹b. It factorises M = LLᵀ (Cholesky), which also shows that M is a mass matrix. */
export function inverseOf(
  check: Validator,
  matrix: readonly ArrayLike<number>[],
  size: number,
): (b: ArrayLike<number>) => number[] {
  check.expect(
    Array.isArray(matrix) && matrix.length === size,
    "mass",
    matrix,
    `a list of ${size} rows`,
  );
  matrix.forEach((row, a) => check.exactly(`mass[${a}]`, row, size, "one for each coordinate"));
  const L = matrix.map(() => new Array<number>(size).fill(0));
  for (let a = 0; a < size; a++) {
    for (let b = 0; b <= a; b++) {
      if (Math.abs(matrix[a][b] - matrix[b][a]) > 1e-9 * Math.sqrt(matrix[a][a] * matrix[b][b])) {
        check.fail(`mass[${a}][${b}] differs from mass[${b}][${a}]. A mass matrix is symmetric.`);
      }
      let rest = matrix[a][b];
      for (let k = 0; k < b; k++) rest -= L[a][k] * L[b][k];
      if (a === b && !(rest > 1e-14 * matrix[a][a])) {
        check.fail(
          `by this mass matrix, some motion has no positive kinetic energy. Check row ${a}.`,
        );
      }
      L[a][b] = a === b ? Math.sqrt(rest) : rest / L[b][b];
    }
  }
  return (given) => {
    const x = Array.from(given);
    for (let a = 0; a < size; a++) {
      for (let k = 0; k < a; k++) x[a] -= L[a][k] * x[k];
      x[a] /= L[a][a];
    }
    for (let a = size - 1; a >= 0; a--) {
      for (let k = a + 1; k < size; k++) x[a] -= L[k][a] * x[k];
      x[a] /= L[a][a];
    }
    return x;
  };
}
