// Each test is a claim that the lecture's prose makes.
import { orthoTerphenyl } from "statphys/literature";
import { fitLine } from "statphys/stats";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "04-rigid-bodies",
  "{ swingTime, gamma, L, liquids, axes: eigenvectors.map((each) => each.vector), moved: contest.map((each) => each.moved) }",
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the dumbbell swings with the period 2π√I", () =>
  expect(4 * values.swingTime).toBeCloseTo(2 * Math.PI * Math.sqrt(0.5), 2));

test("the racket turns most easily about its handle, and least about its normal", () => {
  expect(values.axes.flat().map(Math.abs)).toEqual(
    [1, 0, 0, 0, 1, 0, 0, 0, 1].map((x) => expect.closeTo(x, 9)),
  );
});

test("near the pole φ and ψ swing by π, at fifty times the rate of the body", () => {
  for (const { x, y } of [figures["gimbal-lock"].φ, figures["gimbal-lock"].ψ]) {
    expect(Math.abs(y.at(-1) - y[0])).toBeCloseTo(Math.PI, 0);
    expect(Math.abs(y[201] - y[199]) / (x[201] - x[199])).toBeCloseTo(50, -1);
  }
});

test("only the middle axis is unstable, at the rate γ, and it flips more than once", () => {
  const { handle, normal, "middle axis": middle } = figures.racket;
  expect(Math.max(...handle.y, ...normal.y)).toBeLessThan(0.01);
  const slope = fitLine(middle.x.slice(250, 450), middle.y.slice(250, 450).map(Math.log)).slope;
  expect(slope.mean / values.gamma).toBeCloseTo(1, 2);
  expect(middle.y.filter((y, n) => y > 0.9 && middle.y[n - 1] <= 0.9)).toHaveLength(2);
});

test("the plate precesses at L/I₁ in the lab, twice as fast as in the body", () => {
  const { "x of its axis, in the lab": lab, "ω₁/ω₃, in the body": body } = figures.precession;
  const { L } = values;
  expect(lab.y).toEqual(lab.x.map((t) => expect.closeTo((-0.1 / L) * Math.cos(L * t), 10)));
  expect(body.y).toEqual(body.x.map((t) => expect.closeTo(0.1 * Math.cos(t), 10)));
  expect(L).toBeCloseTo(2, 2);
});

test("the explicit update gains energy and moves L, and the splitting does neither", () => {
  const { explicit, splitting } = figures["energy-drift"];
  expect(explicit.y.at(-1)).toBeGreaterThan(0.3);
  expect(Math.max(...splitting.y)).toBeLessThan(0.02 ** 2 / 100);
  expect([values.moved[0] > 0.1, values.moved[1] < 1e-12]).toEqual([true, true]);
});

test("the three-site liquid has the published energies and pressures", () => {
  for (const liquid of values.liquids) {
    const state = orthoTerphenyl.states.find(({ temperature }) => temperature === liquid.T);
    for (const key of ["energy", "pressure"]) {
      const error = Math.hypot(liquid[key].error, state[key].error);
      expect({ mean: liquid[key].mean, error }).toAgreeWith(state[key].mean);
    }
  }
});
