// Whatever a figure is given is drawn, or named in a warning.
import fc from "fast-check";
import { createParticles } from "statphys/core";
import { discs, heatmap, line, network, plot, points, theory } from "statphys/plot";
import { expect, test, vi } from "vitest";

const name = "data";
const log = { label: "q", log: true };
const within = (...range) => ({ label: "q", range });
const fieldOf = (values) => ({
  size: [values.length, 1],
  box: [4, 1],
  values: Float64Array.from(values),
});
const map = (values, options) => heatmap(fieldOf(values), { name, ...options });
const figure = (layers, axes) => plot({ x: "x", y: "y", layers, onWarning() {}, ...axes });

function warningsOf(layers, axes) {
  const heard = [];
  figure(layers, { ...axes, onWarning: (message) => heard.push(message) });
  return heard;
}

// prettier-ignore
test.each([
  [[line([1, 2], [-1, -2], { name })], { y: log }, /"data" is not drawn at all.*logarithmic y.*-2 to -1.*absolute/],
  [[points([0, 1, 2], [1, 2, 3], { name })], { x: log }, /loses 1 of its 3 points.*x = 0. Leave out the zeros/],
  [[points([1, 2], [1, 2], { name, errors: [3, 1] })], { y: log }, /reach below zero, at 1 of/],
  [[theory(0, { name, range: [1, 2] })], { y: log }, /not drawn at all/],
  [[theory(Math.sin, { name, range: [1, 5] })], { y: log }, /only in part/],
  [[points([1, 2], [1, 2], { name })], { y: within(3, 4) }, /wholly outside.*y = 1 to 2/],
  [[points([1, 9], [1, 9], { name })], { x: within(0, 2), y: within(8, 10) }, /wholly outside/],
  [[line([0, 9], [0, 9], { name })], { x: within(0, 2), y: within(8, 10) }, /wholly outside/],
  [[theory(1, { name, range: [5, 6] })], { x: within(0, 1) }, /wholly outside/],
  [[line([1, 2], [1, 1], { name })], { y: within(1, 1) }, /y.range has no width/],
  [[map([1, 2])], { x: within(5, 6) }, /wholly outside/],
  [[map([1, 2])], { x: log }, /Use linear axes/],
  [[map([1, 2], { range: [3, 4] })], {}, /one colour: its values, 1 to 2/],
  [[map([1, 2]), map([3, 4], { name: "top" })], {}, /"top" covers "data"/],
  [[network([{ from: [0, 0], to: [1, 1], weight: 0 }], { name })], {}, /all its weights are 0/],
])("what vanishes is named: %#", (layers, axes, message) =>
  expect(warningsOf(layers, axes)).toEqual([expect.stringMatching(message)]),
);

// prettier-ignore
test.each([
  [[line([0, 9], [0, 9], { name })], { x: within(4, 5), y: within(5, 4) }],
  [[points([1, 2], [1, 200], { name })], { y: within(0, 1) }],
  [[points([1, 2], [1, 2], { name, errors: [1, 1] })], { y: log }],
  [[theory((x) => x * x, { name, range: [0, 1] })], { y: log }],
  [[map([1, 2], { range: [1.5, 4] })], { x: within(3.5, 9) }],
])("a zoom, or a curve that comes down to zero, is no fault: %#", (layers, axes) =>
  expect(warningsOf(layers, axes)).toEqual([]),
);

test("points on a logarithmic axis are silent exactly if all are positive", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1, max: 9 }), { minLength: 1 }), (y) => {
      const heard = warningsOf([points([...y.keys()], y, { name })], { y: log });
      expect(heard.length).toBe(y.every((value) => value > 0) ? 0 : 1);
    }),
  );
});

test("the console hears once from a live panel, and again from a cell that is run later", () => {
  vi.useFakeTimers();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const frame = (n) => plot({ x: "t", y: log, layers: [line([0, 1], [1, -n], { name })] });
  for (let n = 1; n <= 300; n++) {
    frame(n);
    vi.advanceTimersByTime(33);
  }
  expect(warn).toHaveBeenCalledTimes(1);
  vi.advanceTimersByTime(5000);
  frame(1);
  expect(warn).toHaveBeenCalledTimes(2);
  warn.mockRestore();
  vi.useRealTimers();
});

test("a lone point of a line, an error bar and a mean in angle brackets are drawn", () => {
  const estimates = points([1], [{ mean: 2, error: 0.1 }], { name: "<u>", errors: undefined });
  const { data, layout } = figure([line([1], [1], { name }), estimates], { x: "<i>t</i> <s>" });
  expect(data).toMatchObject([
    { mode: "lines+markers" },
    { name: "&lt;u&gt;", error_y: { array: [0.1] } },
  ]);
  expect(layout.xaxis.title.text).toBe("<i>t</i> &lt;s&gt;");
});

test("theory spans the data that a logarithmic axis can show", () => {
  const layers = [line([0, 1, 100], [1, 1, 1], { name }), theory(1, { name })];
  expect(figure(layers, { x: log }).data[1].x[100]).toBe(10);
  expect(() => figure([theory(1, { name, range: [0, 1] })], { x: log })).toThrow("above 0");
});

test("a picture keeps a faint ripple, a lone peak, an infinity and a small disk far out", () => {
  const drawn = (layer) => figure([layer]).data[0];
  expect(drawn(map([1, 1 + 2e-8, 1 + 1e-8])).z[0]).toEqual([1, 1.00000002, 1.00000001]);
  expect(drawn(map([1e-6, ...Array(999).fill(0)]))).toMatchObject({ zmin: 0, zmax: 1e-6 });
  expect(drawn(map([1, 2, Infinity])).z[0]).toEqual([1, 2, 2]);
  const { x } = drawn(discs(createParticles({ box: [1e7, 9], positions: [5e6, 3] }), { name }));
  expect(x[0] - x[12]).toBeCloseTo(1, 2);
});

test("what is too large to draw is refused at once", () => {
  const many = new Float64Array(2 ** 25);
  expect(() => line(many, many, { name })).toThrow("the limit is");
  const field = { size: [2 ** 25, 1], box: [1, 1], values: many };
  expect(() => heatmap(field, { name })).toThrow("the limit is");
});
