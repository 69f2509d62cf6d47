// Whatever is set on the three simulations of hard bodies takes effect, or is answered.
import { ContactDynamics, Mechanism, woodpecker } from "statphys/contact";
import { createParticles, InputError, randomPacking } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { describe, expect, test } from "vitest";

const onWarning = () => {};
const disks = randomPacking({ count: 30, dimension: 2, packingFraction: 0.3, temperature: 1 });
const spinning = createParticles({
  box: disks.box,
  positions: disks.positions,
  velocities: disks.velocities,
  spins: new Array(30).fill(1),
});
const SIMULATIONS = {
  ContactDynamics: [
    () => new ContactDynamics(spinning, { friction: 0.3, restitution: 0.9, dt: 0.05, onWarning }),
    { steps: 30, every: 15 },
  ],
  Mechanism: [() => new Mechanism(woodpecker(), { dt: 1e-4, onWarning }), { steps: 30, every: 15 }],
  "HardSpheres in WebAssembly": [
    () => new HardSpheres(disks, { onWarning }),
    { time: 2, every: 1 },
  ],
  "HardSpheres in TypeScript": [
    () => new HardSpheres(spinning, { tangentialRestitution: 0, onWarning }),
    { time: 2, every: 1 },
  ],
};

const stateOf = (run) => run.particles ?? { positions: run.positions, velocities: run.velocities };
const motionOf = (run) =>
  ["positions", "velocities", "orientations"].map((name) => stateOf(run)[name]);

describe.each(Object.entries(SIMULATIONS))("%s", (_, [make, length]) => {
  test("refuses an assignment to any getter or option, and warns of a new name", () => {
    const run = make();
    const getters = [run, Object.getPrototypeOf(run)].flatMap((link) =>
      Object.entries(Object.getOwnPropertyDescriptors(link)).flatMap(([name, { get }]) =>
        get ? [name] : [],
      ),
    );
    expect(getters).toEqual(expect.arrayContaining(["time", "warnings", "onWarning"]));
    for (const name of getters) expect(() => (run[name] = 1), name).toThrow(InputError);
    run.viscosity = 1;
    expect(run.warnings).toEqual([expect.stringContaining('nothing reads "viscosity"')]);
  });

  const plain = make();
  plain.run(length);

  test.each(Object.keys(stateOf(plain)))(
    "acts on a change of %s, before a run or in it",
    (name) => {
      const change = (run) => {
        const state = stateOf(run);
        if (typeof state[name] === "number") state[name]++;
        else if (name === "walls") state.walls[0] = true;
        else if (name === "box") state.box[0] *= 1.001;
        else state[name].set(state[name].map((x, n) => x - 1e-5 * (1 + (n % 3))));
      };
      for (const isDuring of [false, true]) {
        const run = make();
        let changes = 0;
        const edit = () => (changes++ === 0 && change(run), 0);
        if (!isDuring) edit();
        try {
          run.run({ ...length, observe: { edit } });
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(["count", "dimension", "walls", "box", "positions"]).toContain(name);
          continue;
        }
        expect(motionOf(run)).not.toEqual(motionOf(plain));
      }
    },
  );

  test("refuses a velocity that is not a number", () => {
    const run = make();
    stateOf(run).velocities[1] = NaN;
    expect(() => run.run(length)).toThrow("velocities[1] must be a finite number");
  });
});

const rods = createParticles({ box: [9], positions: [1, 3] });

test.each([
  [() => new ContactDynamics(rods, { dt: 1, friction: 1, onWarning }), "neither slip nor turn"],
  [() => new ContactDynamics(disks, { dt: 1, wallFriction: 1, onWarning }), "wallFriction has no"],
  [() => new HardSpheres(disks, { wallRestitution: 0.5, onWarning }), "wallRestitution has no"],
  [() => new HardSpheres(rods, { inertia: 1, onWarning }), "inertia has no effect"],
])("option %# has nothing to act on, and says so", (make, message) =>
  expect(make().warnings).toEqual([expect.stringContaining(message)]),
);

test("grains that are grown into each other are warned of, and shrunk ones limit the step", () => {
  const run = new ContactDynamics(rods, { dt: 0.1, onWarning });
  run.particles.radii.fill(1.2);
  run.run({ steps: 1 });
  expect(run.warnings).toEqual([expect.stringMatching(/overlap by 0.400.*Move them apart/)]);
  run.particles.radii.fill(0.05);
  run.particles.velocities[0] = 1;
  expect(() => run.run({ steps: 1 })).toThrow("smallest radius, 0.05");
});
