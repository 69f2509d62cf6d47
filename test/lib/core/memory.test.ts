import { fccLattice, moleculesAt, randomPacking, squareLattice } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { idealGas, MolecularDynamics } from "statphys/md";
import { expect, test } from "vitest";

const large = fccLattice({ cells: 20, density: 0.5, temperature: 1 });
const small = squareLattice({ cells: 2, density: 0.1, temperature: 1 });
const gas = (start) => new MolecularDynamics(start, { potential: idealGas() });

/** Stops a run after its first step, so that it shows only whether it would have begun. */
const onProgress = () => {
  throw new Error("begun");
};

test("frames that would not fit are refused before the first step, and the mend works", () => {
  const md = gas(large);
  const options = { steps: 1e6, record: ["frames"], onProgress };
  expect(() => md.run(options)).toThrow(
    /1000000 frames would need 2000 GB.* every: 1000, .*observe/,
  );
  expect(md.step).toBe(0);
  expect(() => md.run({ ...options, every: 1000 })).toThrow("begun");
});

test.each([
  [{ steps: 1e7, record: ["frames"] }, /frames would need/], // few numbers, but many objects
  [{ steps: 1e9, record: ["temperature"] }, /samples would need/],
  [{ steps: 1e9, observe: { one: () => 1 } }, /samples would need/],
  [{ steps: 1e6, record: ["frames"] }, "begun"],
  [{ steps: 5e7, record: ["temperature"] }, "begun"],
  [{ steps: 1e12 }, "begun"],
  [{ steps: 1e6, observe: { all: ({ particles }) => particles.positions } }, /is a list of 8/],
])("a small system that is run with %j gives %s", (options, message) => {
  expect(() => gas(small).run({ ...options, onProgress })).toThrow(message);
});

test("an event-driven run has the same limit, by time or by collisions", () => {
  const spheres = new HardSpheres(large);
  for (const length of [
    { time: 100, every: 0.001 },
    { collisions: 1e6, every: 10 },
  ]) {
    expect(() => spheres.run({ ...length, record: ["frames"] })).toThrow(
      /100000 frames would need/,
    );
  }
  expect(spheres.time).toBe(0);
});

test("states are refused before their memory is taken", () => {
  const positions = new Float64Array(3e5);
  expect(() => moleculesAt(large, { positions })).toThrow(/3200000000 atoms would need/);
  const box = new Array(1e4).fill(1);
  expect(() => randomPacking({ count: 1e7, box })).toThrow("1, 2 or 3 sides");
});
