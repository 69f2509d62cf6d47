// Each test is a claim that the lecture's prose makes.
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";

const { values, figures, faults } = await runLecture(
  "16-particles-in-fluids",
  `{ speeds, stokes: diameters.map(stokes), newton: diameters.map(newton), tau, decays, drags,
     fit: sphereDrag.reynolds.map((Re, n) => dragCoefficient(Re) / sphereDrag.dragCoefficient[n]) }`,
);

test("every figure is whole, and nothing warns", () => expect(faults).toEqual([]));

test("the general law follows the measurements", () => {
  for (const ratio of values.fit) expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
});

test("Stokes holds to 0.1 mm and Newton from a few mm; sand takes 6 s a metre and clay two weeks", () => {
  const { speeds, stokes, newton } = values; // three diameters a decade, from 1 µm
  expect(speeds[0] / stokes[0]).toBeCloseTo(1, 3);
  expect(speeds[6] / stokes[6]).toBeGreaterThan(0.85);
  expect(speeds[11] / newton[11]).toBeCloseTo(1, 3);
  expect(speeds[9]).toBeCloseTo(0.16, 2);
  expect(Math.round(1 / speeds[9])).toBe(6);
  expect(Math.round(1 / speeds[0] / (7 * 86_400))).toBe(2);
});

test("τ is 17.5 µs for silt; Euler overshoots above τ and grows above 2τ, and our step does not", () => {
  expect(1e6 * values.tau).toBeCloseTo(17.5, 5);
  const { "Euler, Δt = 1.5τ": short, "Euler, Δt = 2.1τ": long, exponential } = figures.stiffness;
  expect([short.y[1], short.y.at(-1)]).toEqual([1.5, expect.closeTo(1, 2)]);
  expect(Math.abs(long.y.at(-1) - 1)).toBeGreaterThan(2);
  exponential.x.forEach((t, n) => expect(exponential.y[n]).toBeCloseTo(1 - Math.exp(-t), 2));
});

test("drag shortens the flight by over a quarter, topspin by more, and backspin lengthens it", () => {
  const reach = (name) => figures.magnus[name].x.at(-1) / figures.magnus["in a vacuum"].x.at(-1);
  expect(reach("no spin")).toBeLessThan(3 / 4);
  expect(reach("no spin")).toBeGreaterThan(2 / 3);
  expect(reach("topspin")).toBeLessThan(reach("no spin"));
  expect(reach("backspin")).toBeGreaterThan(1);
});

test("the Taylor–Green vortex decays too slowly by h²/12, with no divergence", () => {
  for (const { cells, error, divergence } of values.decays) {
    expect(error / ((2 * Math.PI) / cells) ** 2).toBeCloseTo(1 / 12, 2);
    expect(divergence).toBeLessThan(1e-13);
  }
});

test("every circle gives the driving force, and the published drag within 1 %", () => {
  for (const row of values.drags) {
    expect(row.drag).toBeCloseTo(1, 2);
    expect(Math.abs(row["F / ηU"] / row.published - 1)).toBeLessThan(0.01);
  }
});
