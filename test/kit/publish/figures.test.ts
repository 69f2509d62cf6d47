import { line, plot, points } from "statphys/plot";
import { expect, test } from "vitest";
import { chooseFigures } from "../../../dist/kit/publish/figures/catalogue.js";
import { figureCsv } from "../../../dist/kit/publish/figures/csv.js";
import { ROOT } from "../../helpers/course.js";

test("the CSV has every point in full, and names stay text", () => {
  const layers = [
    points([1], [-1 / 3], { name: '=SUM("a, b")', errors: [0.5] }),
    line([2], [3], { name: "b" }),
  ];
  expect(figureCsv(plot({ x: "time (t₀)", y: "−U", layers })).split("\n")).toEqual([
    '"series","time (t₀)","−U","error"',
    `"'=SUM(""a, b"")",1,-0.3333333333333333,0.5`,
    '"b",2,3,',
    "",
  ]);
});

test("lectures and figures are chosen by name, and a slip gets a suggestion", () => {
  const choose = (...names) =>
    chooseFigures(ROOT, names).map(({ lecture, figures }) => [lecture, figures.length]);
  expect(choose("5", "00-blocking")).toEqual([
    ["00-getting-started", 1],
    ["05-velocity-rescaling", 6],
  ]);
  expect(() => choose("05-relaxatoin")).toThrow('Did you mean "05-relaxation"?');
});
