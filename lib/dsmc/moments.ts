import { locate } from "./cells.js";
import type { Gas } from "./gas.js";

/** For each bin, the sums of 1; x, y, z of v; xx, yy, zz, xy, xz, yz of vv; and x, y, z of v²v. */
export const MOMENTS = 13;

/** Adds every simulator to the sums of its bin. `binOf` is room to work in. */
export function addMoments(
  gas: Gas,
  bins: readonly number[],
  binOf: Int32Array,
  sums: Float64Array,
): void {
  const { count, velocities } = gas;
  locate(gas, bins, binOf);
  for (let i = 0; i < count; i++) {
    const at = MOMENTS * binOf[i];
    const x = velocities[3 * i];
    const y = velocities[3 * i + 1];
    const z = velocities[3 * i + 2];
    const square = x * x + y * y + z * z;
    sums[at] += 1;
    sums[at + 1] += x;
    sums[at + 2] += y;
    sums[at + 3] += z;
    sums[at + 4] += x * x;
    sums[at + 5] += y * y;
    sums[at + 6] += z * z;
    sums[at + 7] += x * y;
    sums[at + 8] += x * z;
    sums[at + 9] += y * z;
    sums[at + 10] += square * x;
    sums[at + 11] += square * y;
    sums[at + 12] += square * z;
  }
}

/** Where vₐv_b stands among the moments. */
const SECOND = [
  [4, 7, 8],
  [7, 5, 9],
  [8, 9, 6],
];

/**
 * The fields in one bin, from its mean sums; `densityOfOne` is what one simulator there adds to n.
 * With the thermal velocity c = v − u they are n; u; T = m⟨c²⟩/3k; the stress σ = −nm⟨cc⟩, as xx, yy,
 * zz, xy, xz, yz; and the heat flux q = ½nm⟨c²c⟩. A bin that nothing has entered has all zeros.
 */
export function fieldsOf(
  sums: Float64Array,
  densityOfOne: number,
  { mass, boltzmann }: Gas,
): number[] {
  if (!(sums[0] > 0)) return new Array<number>(14).fill(0);
  const mean = (n: number): number => sums[n] / sums[0];
  const density = sums[0] * densityOfOne;
  const axes = [0, 1, 2];
  const u = axes.map((a) => mean(1 + a));
  const spread = (a: number, b: number): number => mean(SECOND[a][b]) - u[a] * u[b];
  const trace = spread(0, 0) + spread(1, 1) + spread(2, 2);
  const square = mean(4) + mean(5) + mean(6);
  const third = axes.map(
    (a) => mean(10 + a) - u[a] * square - 2 * axes.reduce((sum, b) => sum + u[b] * spread(a, b), 0),
  );
  const second = [
    spread(0, 0),
    spread(1, 1),
    spread(2, 2),
    spread(0, 1),
    spread(0, 2),
    spread(1, 2),
  ];
  return [
    density,
    ...u,
    (mass * trace) / (3 * boltzmann),
    ...second.map((each) => -density * mass * each),
    ...third.map((each) => (density * mass * each) / 2),
  ];
}
