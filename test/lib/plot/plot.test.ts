import { bins, line, plot, points, theory } from "statphys/plot";
import { histogram } from "statphys/stats";
import { expect, test } from "vitest";

const name = "data";
const figure = (layers, rest = {}) => plot({ x: "x", y: "y", layers, ...rest });

test("a figure is plain JSON, with titles as plotly wants them and no upload button", () => {
  const result = figure([line(Float64Array.of(1, 2), Float64Array.of(3, 4), { name })], {
    id: "a-b",
    caption: "C",
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(result).toMatchObject({
    data: [{ x: [1, 2], y: [3, 4] }],
    layout: { xaxis: { title: { text: "x" } }, meta: { id: "a-b", caption: "C" } },
    config: { showSendToCloud: false },
  });
});

test("estimates and histograms get error bars", () => {
  const measured = points([1], [{ mean: 2, error: 0.1 }], { name });
  const counted = bins(histogram([0.5, 0.5, 2.5, 2.5], { bins: 3, range: [0, 3] }), { name });
  const { data } = figure([measured, counted]);
  expect(data[0]).toMatchObject({ y: [2], error_y: { array: [0.1] } });
  expect(data[1]).toMatchObject({ x: [0.5, 2.5], y: [0.5, 0.5] });
  expect(data[1].marker.symbol).not.toBe(data[0].marker.symbol);
});

test("theory spans the data, evenly on a logarithmic axis, whose range is in the data's units", () => {
  const layers = [points([1, 100], [1, 1], { name }), theory(Math.sqrt, { name })];
  const { x, y } = figure(layers, { x: { label: "x", log: true } }).data[1];
  expect([x[0], x[100], y.at(-1)]).toEqual([1, 10, 10]);
  expect(
    figure(layers, { x: { label: "x", log: true, range: [0.1, 1000] } }).layout.xaxis.range,
  ).toEqual([-1, 3]);
});

test("editing one figure leaves the next alone", () => {
  const make = () => figure([line([1], [1], { name })]);
  make().layout.font.size = 99;
  expect(make().layout.font.size).toBe(14);
});

test.each([
  [() => line([1, 2], [1, NaN], { name }), "y[1] must be a finite number"],
  [() => line([1, 2], [1], { name }), "y has 1 numbers, but needs 2"],
  [() => points([1], [1], { name, error: [1] }), 'Did you mean "errors"?'],
  [
    () => figure([theory((x) => 1 / x, { name, range: [0, 1] })]),
    "at x = 0 must be a finite number",
  ],
  [() => figure([theory(1, { name })]), "a range"],
  [() => figure([]), "layers must be"],
  [() => figure([line([1], [1], { name })], { y: undefined }), "the label of y"],
  [() => figure([line([1], [1], { name })], { id: "../up" }), "id must be"],
])("bad input %# is refused with its cause", (attempt, message) => {
  expect(attempt).toThrow(message);
});
