import { inspect } from "node:util";
import { expect, test } from "vitest";
import { runSteps } from "../../../dist/lib/core/run.js";
import { fixed, free, settable, Watch } from "../../../dist/lib/core/settable.js";

/** Assigns as a script without "use strict" does. */
const sloppy = new Function("object", "name", "value", "object[name] = value;");

class Drift {
  step = 0;
  speed = 1;
  dt = 0.5;
  heard = [];
  weighed = 0;
  particles = { count: 2, x: Float64Array.of(0, 1), masses: Float64Array.of(1, 1), box: [5] };
  watch;

  constructor() {
    const warn = (message) => this.heard.push(message);
    const masses = (values) => {
      if (values.some((mass) => mass <= 0)) throw new Error("bad mass");
      this.weighed++;
    };
    const speed = (value) => {
      if (!(value > 0)) throw new Error("bad speed");
    };
    this.watch = new Watch("Drift", "particles", this.particles, { x: free, masses }, warn);
    settable(this, "Drift", { dt: fixed, speed, thermostat: "It has none." }, warn);
  }

  get time() {
    return this.step * this.dt;
  }

  run(options) {
    const advance = () => {
      this.step++;
      this.particles.x[0] += this.speed * this.dt;
      this.particles.box[0]++;
    };
    return runSteps(this, advance, [], options, this.watch);
  }
}

test("a fixed field, a getter and a named option are refused, in sloppy mode too", () => {
  const drift = new Drift();
  expect(() => sloppy(drift, "dt", 1)).toThrow("Drift: dt cannot be changed. Make a new one");
  expect(() => sloppy(drift, "time", 1)).toThrow("Drift: time cannot be changed.");
  expect(() => sloppy(drift, "thermostat", {})).toThrow("It has none.");
  drift.run({ steps: 2 });
  expect([drift.dt, drift.time, drift.heard]).toEqual([0.5, 1, []]);
});

test("a settable field is checked, and takes effect", () => {
  const drift = new Drift();
  expect(() => sloppy(drift, "speed", -1)).toThrow("bad speed");
  drift.speed = 4;
  drift.run({ steps: 1 });
  expect(drift.particles.x[0]).toBe(2);
});

test("a new property is kept, with one warning", () => {
  const drift = new Drift();
  sloppy(drift, "sped", 2);
  sloppy(drift, "sped", 3);
  sloppy(drift.particles, "charges", [1, 2]);
  drift.run({ steps: 1 });
  drift.run({ steps: 1 });
  expect(drift).toHaveProperty("sped", 3);
  expect(drift.heard).toEqual([
    'Drift: nothing reads "sped", so setting it has no effect. Did you mean "speed"?',
    'Drift: nothing reads "particles.charges", so setting it has no effect.',
  ]);
});

test("a guarded object is spread, cloned and shown as before", () => {
  const part = settable({ cutoff: 2 }, "part", { cutoff: fixed, skin: fixed });
  for (const copy of [{ ...part }, structuredClone(part)]) expect(copy).toEqual({ cutoff: 2 });
  expect(inspect(part)).toBe("{ cutoff: 2 }");
  expect(new Drift()).toBeInstanceOf(Drift);
});

test("a write into an array acts, or is undone and refused", () => {
  const drift = new Drift();
  const { particles } = drift;
  const { masses, x } = particles;
  masses[0] = 2;
  sloppy(particles, "x", [7, 8]);
  drift.run({ steps: 2 });
  expect([drift.weighed, particles.x === x, x[0]]).toEqual([1, true, 8]);
  for (const [write, message] of [
    [() => (masses[1] = -1), "bad mass"],
    [() => (particles.box[0] = 1), "particles.box cannot be changed"],
    [() => particles.box.push(1), "a list of as many"],
    [() => sloppy(particles, "x", [1]), "a list of as many"],
    [() => (particles.count = 3), "particles.count cannot be changed"],
  ] as const) {
    const before = structuredClone(particles);
    write();
    expect(() => drift.run({ steps: 1 })).toThrow(message);
    expect(particles).toEqual(before);
  }
});

test("what a callback writes is answered before the next step", () => {
  const drift = new Drift();
  drift.run({ steps: 6, every: 2, observe: { m: () => ++drift.particles.masses[0] } });
  expect(drift.weighed).toBe(3);
  const onProgress = () => (drift.particles.box[0] = 0);
  expect(() => drift.run({ steps: 6, onProgress })).toThrow("particles.box");
  expect(drift.step).toBe(7);
  drift.particles.masses[0]++;
  drift.run({ steps: 0 });
  expect(drift.weighed).toBe(4);
});
