// Whatever can be set on a part of molecular dynamics takes effect, or is answered.
import { createParticles, InputError, moleculesAt, squareLattice } from "statphys/core";
import { writeLammps } from "statphys/io";
import * as library from "statphys/md";
import { RigidBody, rigidMolecules } from "statphys/rigid";
import { afterEach, describe, expect, test, vi } from "vitest";
import { allPairs, largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const { MolecularDynamics, lennardJones, idealGas, bussi, noseHoover, piston } = library;
const sloppy = new Function("object", "name", "value", "object[name] = value;");
const potential = lennardJones();
const fluid = squareLattice({ cells: 6, density: 0.6, temperature: 1, seed: SEED });
const dumbbells = moleculesAt(squareLattice({ cells: 4, density: 0.15 }), {
  positions: [0, 0, 1, 0],
  temperature: 1,
  seed: SEED,
});
const bonds = { pairs: [[0, 1]], moleculeSize: 2 };
const simulate = (options = {}, start = fluid) =>
  new MolecularDynamics(start, { potential, onWarning: () => {}, ...options });
const ending = (md) => (md.run({ steps: 12 }), [...md.particles.positions]);
const listen = () => vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => vi.restoreAllMocks());

const BATHS = {
  rescaling: { temperature: 1, every: 2 },
  berendsen: { temperature: 1, tau: 0.1 },
  bussi: { temperature: 1, tau: 0.1 },
  isokinetic: { temperature: 1 },
  noseHoover: { temperature: 1, tau: 0.1 },
  andersen: { temperature: 1, rate: 20 },
};
const PRESSES = {
  piston: { pressure: 1, tau: 1 },
  berendsenBarostat: { pressure: 1, tau: 1, compressibility: 0.1 },
};
const body = () => new RigidBody({ moments: [1, 2, 3], bodySpin: [1, 1, 1] }, { dt: 0.01 });

/** Each makes an object, and names what can be set on it. */
const OBJECTS = {
  ...Object.fromEntries(
    Object.entries({ ...BATHS, ...PRESSES }).map(([name, options]) => [
      name,
      [() => library[name](options), Object.keys(options)],
    ]),
  ),
  velocityScaling: [() => library.velocityScaling(() => 1)],
  lennardJones: [lennardJones],
  idealGas: [idealGas],
  lookupTable: [() => library.lookupTable(potential, { size: 10 })],
  tablePotential: [() => library.tablePotential({ distances: [1, 2, 3], energies: [4, 1, 0] })],
  rigidBonds: [() => library.rigidBonds(bonds)],
  rigidMolecules: [() => rigidMolecules({ moleculeSize: 2 })],
  "a recipe": [() => noseHoover(BATHS.noseHoover).recipe],
  "a simulation": [() => new MolecularDynamics(fluid, { potential })],
  "its options": [() => simulate({ dt: 0.004, onWarning: undefined }).options],
  "their springs": [
    () => simulate({ springs: { ...bonds, stiffness: 9 } }, dumbbells).options.springs,
  ],
  RigidBody: [body],
};
const PRIVATE =
  /^(system|integrator|edits|doubts|firstTemperature|torque|q|momentum|watch|copies|stepsDone)$/;

test.each(Object.entries(OBJECTS))("%s refuses all but its settings", (_, [make, free = []]) => {
  const [object, warn] = [make(), listen()];
  const names = Object.getOwnPropertyNames(object).filter(
    (name) => !PRIVATE.test(name) && !free.includes(name) && typeof object[name] !== "function",
  );
  const getters = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)));
  for (const name of [...names, ...getters.filter(([, { get }]) => get).map(([name]) => name)]) {
    expect(() => sloppy(object, name, 2), name).toThrow(
      new RegExp(`${name} (cannot be changed|must be a function)`),
    );
  }
  for (const name of free) expect(() => sloppy(object, name, NaN), name).toThrow(InputError);
  sloppy(object, "thermostat", 2);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('nothing reads "thermostat"')]]);
});

const SETTINGS = [
  ...Object.entries(BATHS).map(([name, options]) => ["thermostat", name, options]),
  ["thermostat", "andersen", { temperature: 1, every: 2 }],
  ...Object.entries(PRESSES).map(([name, options]) => ["barostat", name, options]),
].flatMap(([role, name, options]) => Object.keys(options).map((key) => [name, key, role, options]));

describe.each(SETTINGS)("the setting %s.%s", (name, key, role, options) => {
  const value = 2 * options[key];

  test("acts as if the part had been made with it", () => {
    const part = library[name](options);
    const md = simulate({ [role]: part });
    part[key] = value;
    const other = library[name]({ ...options, [key]: value });
    expect([part[key], part.recipe]).toEqual([value, other.recipe]);
    const end = ending(md);
    expect(end).toEqual(ending(simulate({ [role]: other })));
    expect(end).not.toEqual(ending(simulate({ [role]: library[name](options) })));
  });

  if (name === "berendsenBarostat") return;
  test("can change during a run, and the conserved energy stays", () => {
    const part = library[name](options);
    const md = simulate({ [role]: part, dt: 0.001 });
    md.run({ steps: 300 });
    const before = md.conservedEnergy;
    const change = () => (part[key] = part[key] === value ? options[key] : value);
    const { conservedEnergy } = md.run({
      steps: 300,
      every: 60,
      record: ["conservedEnergy"],
      observe: { change },
    });
    for (const energy of conservedEnergy) expect(Math.abs(energy - before)).toBeLessThan(0.02);
  });
});

test("a piston follows its bath to a new temperature, and LAMMPS is told the new values", () => {
  const [thermostat, barostat] = [noseHoover(BATHS.noseHoover), piston(PRESSES.piston)];
  const md = simulate({ thermostat, barostat, dt: 0.001 });
  md.run({ steps: 300 });
  const before = md.conservedEnergy;
  [thermostat.temperature, barostat.pressure] = [1.5, 1.25];
  md.run({ steps: 300 });
  expect(md.conservedEnergy).toBeCloseTo(before, 1);
  expect(writeLammps(md, { steps: 1 })["run.in"]).toMatch(/temp 1.5 1.5 .* iso 1.25 1.25/);
  barostat.tau = 0.001;
  expect(() => md.run({ steps: 1 })).toThrow("at least 20 dt");
});

const EDITS = {
  positions: ({ positions }) => positions.forEach((x, n) => (positions[n] = x + (n < 4 ? 0.1 : 0))),
  velocities: ({ velocities }) => (velocities[0] += 1),
  "a new list of velocities": (all) => sloppy(all, "velocities", [...all.velocities].reverse()),
  masses: ({ masses }) => (masses[0] = 5),
  box: ({ box }) => (box[1] *= 0.9),
};

describe.each([
  ["atoms", {}],
  ["rigid bonds", { constraints: library.rigidBonds(bonds) }],
  ["rigid molecules", { constraints: rigidMolecules({ moleculeSize: 2 }) }],
])("for %s", (_, options) => {
  test.each(Object.entries(EDITS))("an observer's edit of %s is a new start", (_, edit) => {
    const md = simulate(options, dumbbells);
    let anew;
    const observer = () => {
      if (md.step > 12) return 0;
      edit(md.particles);
      const { box, positions, velocities, masses: mass } = md.particles;
      anew = simulate(options, createParticles({ box, positions, velocities, mass }));
      return 0;
    };
    md.run({ steps: 24, every: 12, observe: { observer } });
    expect(largestGap(md.particles.positions, ending(anew))).toBeLessThan(1e-9);
    expect(md.warnings).toEqual([]);
  });
});

test.each([
  [({ masses }) => (masses[0] = -1), "masses[0] must be a positive number"],
  [({ velocities }) => (velocities[3] = NaN), "velocities[3] must be a finite number"],
  [({ box }) => (box[0] = 4), "over half the shortest side"],
  [({ walls }) => (walls[0] = true), "walls cannot be changed"],
  [(particles) => (particles.count = 5), "count cannot be changed"],
])("bad edit %# is undone and refused", (edit, message) => {
  const md = simulate();
  edit(md.particles);
  expect(() => md.run({ steps: 1 })).toThrow(message);
  expect(ending(md)).toEqual(ending(simulate()));
});

test("what is written into the forces is dropped, with a warning", () => {
  const [between, during, reader] = [simulate(), simulate(), simulate()];
  between.forces[0] += 10;
  during.run({ steps: 12, observe: { push: () => (during.forces[0] += 10) } });
  reader.run({ steps: 6, observe: { force: () => reader.forces[0] } });
  reader.particles.positions[0] += 0.01;
  reader.run({ steps: 6 });
  const plain = ending(simulate());
  expect([ending(between), [...during.particles.positions]]).toEqual([plain, plain]);
  const warning = [expect.stringContaining("forces follows from the positions")];
  expect([between.warnings, during.warnings, reader.warnings]).toEqual([warning, warning, []]);
});

test("a spring takes a new stiffness and length, but no other atoms", () => {
  const springs = { ...bonds, stiffness: 9 };
  const md = simulate({ springs }, dumbbells);
  for (const spring of md.springs) Object.assign(spring, { stiffness: 20, length: 1.1 });
  const other = simulate({ springs: { ...bonds, stiffness: 20, length: 1.1 } }, dumbbells);
  expect(ending(md)).toEqual(ending(other));
  sloppy(md.springs[0], "j", 5);
  expect(() => md.run({ steps: 1 })).toThrow("cannot be changed");
  expect(md.springs).toEqual(other.springs);
});

test("a potential of one's own may change its strength, but not its cutoff", () => {
  const own = {
    cutoff: 2,
    strength: 1,
    energy: (r2) => own.strength * (4 - r2) ** 2,
    forceOverDistance: (r2) => 4 * own.strength * (4 - r2),
  };
  const md = simulate({ potential: own });
  own.strength = 3;
  expect(largestGap(md.forces, allPairs(md.particles, own).forces)).toBeLessThan(1e-12);
  expect(md.virial).toBeCloseTo(simulate({ potential: own }).virial, 9);
  own.cutoff = 3;
  expect(() => md.run({ steps: 1 })).toThrow("cutoff was 2");
});

test("a subclass may add what it likes", () => {
  class Labelled extends MolecularDynamics {
    constructor() {
      super(fluid, { potential, thermostat: bussi(BATHS.bussi) });
      sloppy(this, "label", "argon");
    }
  }
  expect(new Labelled()).toMatchObject({ label: "argon", warnings: [] });
});

test("a rigid body takes new moments, and says that its vectors are copies", () => {
  const [top, warn] = [body(), listen()];
  top.moments[0] = 2;
  expect(top.bodySpin).toEqual([0.5, 1, 1]);
  top.moments[0] = -2;
  expect(() => top.run({ steps: 1 })).toThrow("moments[0]");
  top.run({ steps: 1 });
  expect(warn).not.toHaveBeenCalled();
  top.spin[0] = 5;
  top.run({ steps: 1 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("spin gives a copy")]]);
});
