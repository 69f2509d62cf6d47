import { inflateSync } from "node:zlib";
import { createParticles } from "statphys/core";
import { animateField, animateShapes } from "statphys/notebook";
import { discs, heatmap, network, plot } from "statphys/plot";
import { expect, test } from "vitest";
import { figureCsv } from "../../../dist/kit/publish/figures/csv.js";
import { connectDisplay } from "../../../dist/kit/notebook/display.js";

const field = { size: [3, 2], box: [6, 2], values: Float64Array.of(-2, 0, 1, NaN, 0.5, 0) };
const figureOf = (...layers) => plot({ x: "x", y: "y", layers });

test("a heatmap has its rows from the bottom, a scale centred on 0, and equal axes", () => {
  const figure = figureOf(heatmap(field, { name: "w" }));
  expect(figure.data[0]).toMatchObject({
    x: [1, 3, 5],
    y: [0.5, 1.5],
    z: [
      [-2, 0, 1],
      [null, 0.5, 0],
    ],
    zmin: -2,
    zmax: 2,
  });
  expect(figure.layout.yaxis.scaleanchor).toBe("x");
  expect(figureCsv(figure).split("\n").slice(0, 2)).toEqual([
    '"series","x","y","error","value"',
    '"w",1,0.5,,-2',
  ]);
});

test("discs are round, and a network's lines are as wide as they are heavy", () => {
  const disk = createParticles({ box: [9, 9], positions: [11, 3], radius: 2 });
  const links = [1, 4, 0].map((weight) => ({ from: [0, weight], to: [1, 1], weight }));
  const [ring, light, heavy, ...others] = figureOf(
    discs(disk, { name: "d" }),
    network(links, { name: "n" }),
  ).data;
  for (let n = 0; n < 25; n++) expect(Math.hypot(ring.x[n] - 2, ring.y[n] - 3)).toBeCloseTo(2, 3);
  expect([light.y, heavy.y, others]).toEqual([[1, 1, null], [4, 1, null], []]);
  expect(heavy.line.width / light.line.width).toBeCloseTo(5, 9);
});

function shownBy(show) {
  let bundle;
  connectDisplay((content) => (bundle = content.data));
  show();
  return bundle;
}

test("a field's animation ends on a PNG with its top row first, and its caption stays text", () => {
  const bundle = shownBy(() => animateField([field], { caption: "</script><b>" }));
  const png = Buffer.from(bundle["image/png"], "base64");
  const pixels = inflateSync(png.subarray(png.indexOf("IDAT") + 4, png.indexOf("IEND") - 8));
  expect([...pixels]).toEqual([0, 127, 79, 63, 0, 0, 63, 95]);
  expect(bundle["text/html"]).not.toContain("<b>");
});

const view = { x: [0, 2], y: [0, 1] };

test("shapes are drawn with y upwards", () => {
  const bundle = shownBy(() =>
    animateShapes(
      [
        [
          {
            points: [
              [0, 0],
              [2, 1],
            ],
          },
        ],
      ],
      view,
    ),
  );
  expect(bundle["image/svg+xml"]).toContain('<polyline points="0.0,360.0 720.0,0.0"');
});

test.each([
  [() => heatmap([1, 2], { name: "a" }), "must be a field"],
  [() => heatmap(field, { name: "a", range: [1, 1] }), "is empty"],
  [() => network([{ from: [0, 0], to: [1, 1] }], { name: "a" }), "the weight of link 0"],
  [() => discs(createParticles({ box: [9], positions: [1] }), { name: "a" }), "in a plane"],
  [() => animateField(field), "a list of fields"],
  [() => animateShapes([[{ points: [['"/><b>', 0]] }]], view), "must be a finite number"],
  [() => animateShapes([[{ points: [], colour: "red" }]], view), "from 0 to 5"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);
