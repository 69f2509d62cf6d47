// Each test is a claim that the lecture's prose makes.
import { NavierStokes } from "statphys/fluids";
import { expect, test } from "vitest";
import { runLecture } from "../helpers/lecture.js";
import { sceneOf } from "../helpers/scene.js";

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

test("Play: a plate always takes the driving force, lets more through edgewise, and turns the flow", () => {
  const [across, tilted, along] = [0, Math.PI / 4, Math.PI / 2].map((tilt) => {
    const [c, s] = [Math.cos(tilt), Math.sin(tilt)];
    const obstacle = (x, y) =>
      Math.abs((x - 0.5) * c + (y - 0.5) * s) < 0.05 &&
      Math.abs((y - 0.5) * c - (x - 0.5) * s) < 0.25;
    const toy = new NavierStokes(
      { box: [1, 1], size: [32, 32] },
      { viscosity: 0.02, acceleration: [0.3, 0], obstacle },
    );
    toy.runToSteadyState({ tolerance: 1e-3 });
    expect([toy.obstacleForce[0], toy.warnings]).toEqual([expect.closeTo(0.3, 2), []]);
    return toy.meanVelocity;
  });
  expect(along[0] / across[0]).toBeGreaterThan(3);
  expect(tilted[1] / tilted[0]).toBeLessThan(-0.4);
});

test.each([
  ["water", 0.02, 1],
  ["air", 0.01, 1],
  ["honey", 5, 100],
])(
  "the panel: in %s Stokes's law holds at %f mm, and at %f it fails; spin bends the path, but not in honey",
  (medium, ...sizes) => {
    const [fine, coarse] = sizes.map((millimetres) => {
      const scene = sceneOf("16-particles-in-fluids", { medium, millimetres, rim: 1 }, 150);
      const [measured, , stokes] = scene.plot().data.map(({ y }) => y.at(-1));
      return { excess: stokes / measured, bend: Math.abs(scene.picture().marks[1].x - 3.5) };
    });
    expect(fine.excess).toBeLessThan(1.03);
    expect(coarse.excess).toBeGreaterThan(1.3);
    expect(fine.bend).toBeLessThan(0.01);
    expect(coarse.bend > 0.1).toBe(medium !== "honey");
  },
);
