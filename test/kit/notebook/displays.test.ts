import { createParticles } from "statphys/core";
import { animate, progressBar, show, table } from "statphys/notebook";
import { line, plot } from "statphys/plot";
import { beforeEach, expect, test } from "vitest";
import { connectDisplay } from "../../../dist/kit/notebook/display.js";

const MARKUP = '</script><img src=x onerror="alert(1)">';
let outputs;
beforeEach(() => {
  outputs = [];
  connectDisplay((content, isUpdate) =>
    outputs.push({ ...content.data, id: content.transient.display_id, isUpdate }),
  );
});

test("a figure comes as plotly JSON, small HTML and text, and its caption stays text", () => {
  show(plot({ x: "x", y: "y", caption: MARKUP, layers: [line([1], [2], { name: "a" })] }));
  const [{ "application/vnd.plotly.v1+json": json, "text/html": html, "text/plain": text }] =
    outputs;
  expect([json.data[0].y, text]).toEqual([[2], `Figure: ${MARKUP}`]);
  expect(html).not.toContain("<img");
  expect(html.length).toBeLessThan(10_000);
});

test("a figure made by hand loses its typed arrays and the upload button", () => {
  show({ data: [{ y: Float64Array.of(1, 2) }], layout: {} });
  expect(outputs[0]["application/vnd.plotly.v1+json"]).toEqual({
    data: [{ y: [1, 2] }],
    layout: {},
    config: { showSendToCloud: false },
  });
  expect(() => show([1, 2])).toThrow("a figure, as made by plot()");
});

test.each([
  [{ mean: 1.23456, error: 0.00212 }, "1.2346 ± 0.0021"],
  [{ mean: -1234.5, error: 56 }, "-1235 ± 56"],
  [{ mean: 3.14159e-7, error: 2e-9 }, "(3.142 ± 0.020)e-7"],
  [{ mean: 1, error: 1e-17 }, "1 ± 0"],
  [2 / 3, "0.66667"],
  [1234567, "1234567"],
  [1.5e-9, "1.5e-9"],
])("a table shows %j as %s", (value, text) => {
  table([{ value }]);
  expect(outputs[0]["text/plain"].split("\n")[1].trim()).toBe(text);
});

test("a table has every row's columns, and its text stays text", () => {
  table([{ [MARKUP]: MARKUP }, { b: 2 }]);
  expect(outputs[0]["text/html"]).toMatch(/<td><\/td><td>2<\/td>/);
  expect(outputs[0]["text/html"]).not.toContain("<img");
});

test("a progress bar updates one output, and not at every call", () => {
  const report = progressBar(MARKUP);
  for (let n = 1; n <= 10_000; n++) report(n / 10_000);
  expect(outputs.length).toBeLessThan(100);
  expect(outputs.map(({ id, isUpdate }) => [id, isUpdate])).toEqual(
    outputs.map((_, n) => [outputs[0].id, n > 0]),
  );
  expect(outputs.at(-1)["text/plain"]).toContain("done");
  expect(outputs.at(-1)["text/html"]).not.toContain("<img");
});

test("an animation's still shows the last frame folded into the box, with a disc on both sides of a seam", () => {
  const at = (x) => createParticles({ box: [10, 10], positions: [x, 7.5], radius: 1 });
  animate([at(5), at(-20)], { caption: MARKUP });
  const svg = outputs[0]["image/svg+xml"];
  expect(
    [...svg.matchAll(/cx="(.*?)" cy="(.*?)" r="(.*?)"/g)].map((match) =>
      match.slice(1).map(Number),
    ),
  ).toEqual([
    [0, 90, 36],
    [360, 90, 36],
  ]);
  expect(svg + outputs[0]["text/html"]).not.toContain("<img");
  expect(() => animate({ time: [] })).toThrow('record: ["frames"]');
  expect(() => animate(new Array(2_000_001).fill(at(1)))).toThrow("Record at most 2000000");
});
