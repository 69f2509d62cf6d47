import { ContactDynamics } from "statphys/contact";
import { createParticles, randomPacking } from "statphys/core";
import { expect, test } from "vitest";

function column(mass, options = {}) {
  const positions = mass.map((_, i) => i + 0.5);
  const rods = createParticles({ box: [mass.length + 1], walls: true, positions, mass });
  return new ContactDynamics(rods, { gravity: 1, dt: 0.01, onWarning: () => {}, ...options });
}
const ones = (count) => new Array(count).fill(1);

test.each([
  ["200 rods", ones(200)],
  ["20 rods under one of 1,000 times their mass", [...ones(20), 1e3]],
  ["3 rods under one of a million times their mass", [...ones(3), 1e6]],
])("in a column of %s, every force is the weight above, to the tolerance", (_, mass) => {
  const stack = column(mass);
  const above = mass.map((_, i) => mass.slice(i).reduce((a, b) => a + b));
  const error = ({ contacts }) =>
    Math.max(
      ...contacts.map(({ partner = 0, normalForce }) => Math.abs(normalForce / above[partner] - 1)),
    );
  expect(Math.max(...stack.run({ steps: 40, observe: { error } }).error)).toBeLessThan(0.01);
  expect([stack.contacts.length, stack.warnings]).toEqual([mass.length, []]);
});

test("the sweeps that a column takes grow as its height, not as the square", () => {
  const [low, high] = [150, 600].map(
    (count) => column(ones(count)).run({ steps: 1, record: ["sweeps"] }).sweeps[0],
  );
  expect(high / low).toBeLessThan(8);
});

test("sweeps that have all but stopped changing, short of the answer, give a warning", () => {
  const stack = column(ones(200), { sweeps: 800 });
  stack.run({ steps: 1 });
  expect(stack.warnings).toEqual([expect.stringMatching(/800 sweeps.*ring.*more "sweeps"/)]);
});

test("a pile with μ = 1, on which plain sweeps go round in a circle, settles within Coulomb's cone", () => {
  const radius = Array.from({ length: 50 }, (_, i) => 0.35 + 0.004 * i);
  const grains = randomPacking({ count: 50, box: [11, 9], walls: true, radius });
  const pile = new ContactDynamics(grains, { gravity: 1, friction: 1, dt: 0.03, tolerance: 0.002 });
  const steepest = ({ contacts }) =>
    Math.max(
      0,
      ...contacts.map(({ force, normalForce }) => Math.hypot(...force) - Math.SQRT2 * normalForce),
    );
  const series = pile.run({ steps: 200, observe: { steepest } });
  expect(Math.max(...series.steepest)).toBeLessThan(1e-9);
});
