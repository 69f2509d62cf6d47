import { inertiaTensor } from "statphys/rigid";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { randomBody, tryTensor, type Body } from "../../exercises/04-rigid-bodies/inertia.check.js";
import { randomVector } from "../../exercises/bonds.js";
import { OTHER_UNITS, type Units } from "../../exercises/random-particles.js";
import type * as Answer from "./inertia.js";

const scaled = (body: Body, { length, mass }: Required<Units>): Body => ({
  positions: body.positions.map((r) => r.map((x) => length * x)),
  mass: body.mass.map((m) => mass * m),
});

/** The moment is Σ mᵢmⱼ dᵢⱼ²/M over the pairs, where d is their distance as seen along the axis. */
function tryAxis(answer: typeof Answer, { positions, mass }: Body, axis: number[]): void {
  let sum = 0;
  for (let i = 0; i < mass.length; i++) {
    for (let j = 0; j < i; j++) {
      const r = positions[i].map((x, k) => x - positions[j][k]);
      const along = r.reduce((dot, x, k) => dot + x * axis[k], 0) / Math.hypot(...axis);
      sum += mass[i] * mass[j] * (Math.hypot(...r) ** 2 - along ** 2);
    }
  }
  const tensor = inertiaTensor({ positions: positions.flat(), mass });
  expectClose({
    input: call("momentAbout", tensor, axis),
    expected: sum / mass.reduce((a, b) => a + b),
    actual: answer.momentAbout(tensor, axis),
  });
}

export default {
  "the tensor"(answer, random): void {
    for (const count of [1, 4, 12, 100]) tryTensor(answer, randomBody(count, random));
    for (const units of OTHER_UNITS) tryTensor(answer, scaled(randomBody(4, random), units));
    const { positions, mass } = randomBody(4, random);
    for (const place of [
      (r: number[]) => r.map((x) => x + 1000),
      ([x, y]: number[]) => [x, y, 0],
      ([x]: number[]) => [0, 0, x],
    ])
      tryTensor(answer, { positions: positions.map(place), mass: [...mass] });
  },
  "the moment about an axis"(answer, random): void {
    const axes = [
      [1, 0, 0],
      [0, -2, 0],
      [0, 0, 0.5],
      [1, -1, 0],
    ];
    for (const length of [1e-8, 1, 1.0001, 1e8]) axes.push(randomVector(random, 3, length));
    for (const axis of axes) tryAxis(answer, randomBody(5, random), axis);
    for (const units of OTHER_UNITS)
      tryAxis(answer, scaled(randomBody(5, random), units), [1, 2, 3]);
  },
} satisfies HiddenChecks<typeof Answer>;
