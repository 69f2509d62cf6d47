// What the Play sections and the panels of lectures 10 to 15 promise.
import { Mechanism, woodpecker } from "statphys/contact";
import { createParticles, randomPacking, wrap } from "statphys/core";
import { HardSpheres, InelasticCollapse } from "statphys/events";
import { compressibilityFactor } from "statphys/literature";
import { mean, variance } from "statphys/stats";
import { expect, test } from "vitest";
import { defaultsOf } from "../../dist/kit/notebook/panel/definition.js";
import { loadPanel, panelFiles } from "../../dist/kit/notebook/panel/node/panel-files.js";
import { ROOT } from "../helpers/course.js";
import { SEED as seed } from "../helpers/seed.js";

function play(lecture, settings, steps, state?) {
  const panel = loadPanel([...panelFiles(ROOT)].find(([name]) => name.startsWith(lecture))[1]);
  const scene = panel.start({ ...defaultsOf(panel.controls), ...settings }, state);
  for (let n = 0; n < steps; n++) scene.step();
  return scene;
}
const disks = (more) => randomPacking({ dimension: 2, temperature: 1, seed, ...more });

test("10: the blocks count the digits of π", () => {
  const counts = [1, 100, 1e4, 1e6].map((heavy) => {
    const start = { box: [1e9], walls: true, positions: [2, 5], velocities: [0, -1] };
    const blocks = new HardSpheres(createParticles({ ...start, mass: [1, heavy] }));
    blocks.run({ time: 1e4 });
    return blocks.collisions;
  });
  expect(counts).toEqual([3, 31, 314, 3141]);
});

test("11: a thin gas has few collisions among its events, and a giant multiplies the predictions", () => {
  const [usual, thin, giant] = [
    [0.4, 0.5],
    [0.001, 0.5],
    [0.4, 5],
  ].map(([packingFraction, big]) => {
    const radius = Array.from({ length: 2_000 }, (_, i) => (i === 0 ? big : 0.5));
    const start = disks({ count: 2_000, packingFraction, radius });
    const toy = new HardSpheres(start, { scheduler: "lubachevsky" });
    toy.run({ collisions: 5_000 });
    return toy;
  });
  expect(thin.events).toBeGreaterThan(10 * usual.events);
  expect(giant.predictions / giant.events).toBeGreaterThan((30 * usual.predictions) / usual.events);
});

test("11: the slowest scheduler finds the same pressure within its first 200 collisions", () => {
  const exact = compressibilityFactor({ dimension: 2, packingFraction: 0.4 });
  const measured = play("11", { scheduler: "all-pairs" }, 99).state().get(0.4);
  // The sum of n impulses, each with a relative spread of 0.52, over a time with that of 1/√n.
  const error = ((exact - 1) * Math.hypot(1, 0.52)) / Math.sqrt(200);
  expect({ mean: measured, error }).toAgreeWith(exact);
});

test("13: clusters come sooner at e = 0.6 and with rough grains, and not at all at 0.99", () => {
  const lumpiness = (options, collisions) => {
    const dust = disks({ count: 1_500, packingFraction: 0.25 });
    const toy = new HardSpheres(dust, { restitution: 0.8, contactTime: 1e-3, ...options });
    toy.run({ collisions });
    const { box, positions } = toy.particles;
    const cell = (n) => Math.floor((10 * wrap(positions[n], box[0])) / box[0]);
    const counts = new Array(100).fill(0);
    for (let n = 0; n < positions.length; n += 2) counts[cell(n) + 10 * cell(n + 1)]++;
    expect(toy.warnings).toEqual([]);
    return variance(counts) / mean(counts);
  };
  const usual = lumpiness({}, 20_000);
  expect(lumpiness({ restitution: 0.6 }, 20_000)).toBeGreaterThan(usual);
  expect(lumpiness({ tangentialRestitution: 0 }, 20_000)).toBeGreaterThan(usual);
  expect(lumpiness({ restitution: 0.99 }, 75_000)).toBeLessThan(1);
});

test("14: the bed collapses without TC, and the panel's ball stops the clock unless TC is on", () => {
  const radius = Array.from({ length: 40 }, (_, i) => 0.4 + 0.005 * i);
  const cloud = randomPacking({
    count: 40,
    box: [8.5, 14],
    walls: true,
    radius,
    temperature: 0.1,
    seed,
  });
  const bed = new HardSpheres(cloud, { gravity: 1, restitution: 0.5 });
  expect(() => bed.run({ time: 30 })).toThrow(InelasticCollapse);
  expect(() => play("14", { restitution: 0.8 }, 450)).toThrow("collapse at time 4.06");
  expect(play("14", { restitution: 0.8, tc: "on" }, 450).readout()).toContain("in 5.00 s");
});

test("15: the moving woodpecker walks at μ = 0.28, and falls at 0.25", () => {
  const [walks, falls] = [0.28, 0.25].map((friction) => {
    const toy = new Mechanism(woodpecker({ friction }), { dt: 1e-4 });
    toy.run({ steps: 10_000 });
    expect(toy.warnings).toEqual([]);
    return -toy.positions[0];
  });
  expect(walks).toBeLessThan(0.5);
  expect(falls).toBeGreaterThan(2);
});

test("15: a rough pile holds a tilt of 20° at which a smooth one gives way", () => {
  const [rough, smooth] = [0.4, 0].map((friction) => {
    const middle = ({ positions }) => mean(positions.filter((_, n) => n % 2 === 0));
    const level = play("15", { friction }, 500).state();
    return middle(play("15", { friction, tilt: 20 }, 300, level).state()) - middle(level);
  });
  expect(smooth).toBeGreaterThan(0.8);
  expect(rough).toBeLessThan(smooth / 2);
});
