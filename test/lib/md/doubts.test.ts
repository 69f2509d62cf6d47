// A use beyond where the method holds is answered with its cause, and a sound one is not.
import fc from "fast-check";
import { createParticles, fccLattice, moleculesAt, squareLattice } from "statphys/core";
import * as library from "statphys/md";
import { rigidMolecules } from "statphys/rigid";
import { afterEach, describe, expect, test, vi } from "vitest";
import { angularMomentum } from "../../helpers/molecules.js";
import { SEED } from "../../helpers/seed.js";

const { MolecularDynamics, lennardJones, idealGas, rigidBonds, bussi, andersen } = library;
const { formulaPotential, lookupTable, tablePotential } = library;
const liquid = fccLattice({ cells: 3, density: 0.7, temperature: 1, seed: SEED });
const bath = bussi({ temperature: 0.3, tau: 0.1 });
const simulate = (start, options = {}) =>
  new MolecularDynamics(start, { potential: lennardJones(), onWarning: () => {}, ...options });
const saying = (...texts) => texts.map((text) => expect.stringContaining(text));
afterEach(() => vi.restoreAllMocks());

describe("a potential", () => {
  const u = (r) => 4 * (r ** -12 - r ** -6);
  const f = (r) => 48 * r ** -13 - 24 * r ** -7;
  const own = (energy, force, cutoff = 2.5) => ({
    cutoff,
    energy: (r2) => energy(Math.sqrt(r2)),
    forceOverDistance: (r2) => force(Math.sqrt(r2)) / Math.sqrt(r2),
  });
  const table = (energy, force, count = 60) => {
    const distances = Array.from({ length: count + 1 }, (_, n) => 0.7 + (1.8 * n) / count);
    const forces = force && distances.map(force);
    return tablePotential({ distances, energies: distances.map(energy), forces });
  };
  const formula = (text, options = {}) => formulaPotential(text, { cutoff: 2.5, ...options });
  const coulomb = own(
    (r) => 1 / r - 0.4,
    (r) => r ** -2,
  );

  test.each([
    ["too slowly", () => formula("1/r")],
    ["too slowly", () => formula("-1/r", { truncation: "force-shift" })],
    ["too slowly", () => formula("r^-3")],
    ["too slowly", () => formula("4 * (r^-12 - r^-6) + 0.1 / r")],
    ["too slowly", () => formula("exp(-r / 5) / r")],
    ["too slowly", () => table((r) => 1 / r, undefined)],
    ["too slowly", () => coulomb],
    ["too slowly", () => lookupTable(coulomb)],
    [
      "energy jumps",
      () =>
        own(
          () => 1,
          () => 0,
        ),
    ],
    ["not the slope", () => own(u, (r) => -f(r))],
    ["not the slope", () => own(u, (r) => r * f(r))],
    ["not the slope", () => own(u, (r) => 1.01 * f(r))],
    ["not the slope", () => own(u, (r) => 48 * r ** -13)],
    [
      "not the slope",
      () =>
        own(
          (r) => (r < 1.5 ? -1 : 0),
          () => 0,
        ),
    ],
    ["not the slope", () => lookupTable(own(u, (r) => 2 * f(r)))],
    ["not the slope", () => table(u, (r) => -f(r))],
    ["not the slope", () => table(u, (r) => f(r) / 2)],
  ])("is warned of, %#: %s", async (text, make) => {
    expect(simulate(liquid, { potential: await make() }).warnings).toEqual(saying(text));
  });

  test.each([
    () => formula("4 * (r^-12 - r^-6)"),
    () => formula("4 * (r^-12 - r^-6)", { cutoff: 1.122 }),
    () => formula("(1 - exp(-6 * (r - 1.1)))^2", { cutoff: 2 }),
    () => formula("20 * exp(-r^2)"),
    () => formula("exp(-3 * r) / r"),
    () => formula("25 * (1 - r / 2.5)^2"),
    () => formula("r^-6"),
    () => own(u, f),
    () => own((r) => u(r) + 1, f, 2 ** (1 / 6)),
    () => own(u, (r) => f(Math.max(r, 0.7))),
    () =>
      own(
        (r) => 3 * Math.max(0, 1.5 - r),
        (r) => (r < 1.5 ? 3 : 0),
      ),
    () => table(u, f, 12),
    () =>
      table(
        (r) => +u(r).toFixed(3),
        (r) => +f(r).toFixed(3),
      ),
    () => ({ ...lookupTable(lennardJones(), { interpolation: "linear" }) }),
  ])("is sound, %#", async (make) => {
    expect(simulate(liquid, { potential: await make() }).warnings).toEqual([]);
  });
});

describe("a bond", () => {
  const pair = (x, speed = 0) =>
    createParticles({ box: [10, 10], positions: [0, 0, x, 0], velocities: [0, 0, speed, 0] });
  const joined = (start, options) => simulate(start, { potential: idealGas(), ...options });
  const springs = { pairs: [[0, 1]], length: 4, stiffness: 0.5 };

  test("that stretches past half the box still swings as a spring does", () => {
    const md = joined(pair(4, 3), { springs });
    const gap = ({ particles: { positions: x } }) => x[2] - x[0];
    const run = md.run({ steps: 1500, every: 50, record: ["totalEnergy"], observe: { gap } });
    expect(run.gap).toEqual(run.time.map((t) => expect.closeTo(4 + 3 * Math.sin(t), 3)));
    expect(run.totalEnergy).toEqual(run.time.map(() => expect.closeTo(4.5, 3)));
    expect(md.warnings).toEqual(saying("past half the box"));
  });

  test("keeps its length when an atom is moved to another image", () => {
    const md = joined(pair(4, 3), { springs });
    md.run({ steps: 300 });
    const energy = md.potentialEnergy;
    md.particles.positions[2] -= 20;
    expect(md.potentialEnergy).toBeCloseTo(energy, 10);
  });

  test.each([
    { springs: { ...springs, length: 1 } },
    { springs: { ...springs, length: undefined } },
    { constraints: rigidBonds({ pairs: [[0, 1]] }) },
    { constraints: rigidMolecules({ moleculeSize: 2 }) },
  ])("given as over half the box is warned of, but not one that the box cuts, %#", (options) => {
    expect(joined(pair(6), options).warnings).toEqual(saying("the shorter way"));
    expect(joined(pair(9), options).warnings).toEqual([]);
  });

  test("is one of a limited number", () => {
    const many = createParticles({ box: [9, 9], positions: new Float64Array(400_000) });
    const pairs = Array.from({ length: 4950 }, (_, n) => [n % 100, 100 + Math.floor(n / 100)]);
    const crowd = { pairs: [...pairs, ...pairs.map(([i, j]) => [i, j + 50])], moleculeSize: 200 };
    expect(() => joined(many, { constraints: rigidBonds(crowd) })).toThrow("9900000 bonds");
    expect(() => rigidMolecules({ moleculeSize: 1e6 })).toThrow("at most 10,000");
  });
});

test("radii and spins change nothing, and a run says so", () => {
  const { box, positions, velocities, count } = liquid;
  const having = (more) => simulate(createParticles({ box, positions, velocities, ...more }));
  const radius = Array.from({ length: count }, (_, i) => 0.3 + 0.2 * (i % 2));
  const [mixed, plain, edited] = [having({ radius }), having({ radius: 0.55 }), having({})];
  edited.particles.radii[0] = 1;
  for (const md of [mixed, plain, edited]) md.run({ steps: 3 });
  expect(mixed.particles).toEqual({ ...plain.particles, radii: Float64Array.from(radius) });
  for (const md of [mixed, edited, having({ radius: 2 })]) {
    expect(md.warnings).toEqual(saying("only for drawing"));
  }
  expect(plain.warnings).toEqual([]);
  expect(having({ spins: velocities }).warnings).toEqual(saying("spins have no effect"));
});

test("a temperature in kelvin is named as the cause, and kT in joules runs", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const [sigma, epsilon, mass] = [3.4e-10, 1.65e-21, 6.6e-26];
  const argon = (temperature) => fccLattice({ cells: 3, density: 2e28, mass, temperature });
  const options = { potential: lennardJones({ sigma, epsilon }), dt: 1e-14 };
  const sound = simulate(argon(300 * 1.380649e-23), options);
  sound.run({ steps: 20 });
  expect([sound.warnings, warn.mock.calls]).toEqual([[], []]);

  const thermostat = andersen({ temperature: 300, every: 1 });
  for (const md of [
    simulate(argon(300), options),
    simulate(argon(0), { ...options, thermostat }),
  ]) {
    expect(md.warnings).toEqual(saying("k = 1"));
    expect(() => md.run({ steps: 50 })).toThrow(/^The run blew up: .* kelvin.*k = 1/);
  }
  expect(warn.mock.calls).toEqual([saying("fccLattice: a temperature of 300 seems")]);

  // Electronvolts, ångströms and atomic masses.
  const start = fccLattice({ cells: 3, density: 0.02, mass: 40, temperature: 300 });
  const md = simulate(start, { potential: lennardJones({ sigma: 3.4, epsilon: 0.0103 }), dt: 1 });
  expect(md.warnings).toEqual(saying("pass through another"));
  expect(() => md.run({ steps: 50 })).toThrow("Is it in kelvin?");
});

describe("a lone cluster", () => {
  const alone = ({ positions, dimension }, more = {}) =>
    createParticles({ box: Array(dimension).fill(40), positions, temperature: 0.2, ...more });
  const drop = alone(fccLattice({ cells: 2, density: 1 }));
  const patch = alone(squareLattice({ cells: 4, density: 0.85 }));
  const line = (count, dimension) =>
    alone({
      dimension,
      positions: Array.from(
        { length: count * dimension },
        (_, n) => 0.6 * Math.floor(n / dimension),
      ),
    });
  const links = (count) => ({ pairs: Array.from({ length: count - 1 }, (_, i) => [i, i + 1]) });
  const springs = (count) => ({ springs: { ...links(count), stiffness: 50 } });
  const held = { zeroAngularMomentum: true };

  test.each([
    ["a droplet", drop, {}, 90],
    ["a patch", patch, {}, 29],
    ["two atoms", line(2, 3), springs(2), 1],
    ["two atoms in a plane", line(2, 2), springs(2), 1],
    ["a chain that starts straight", line(4, 3), springs(4), 6],
    ["a chain of rigid bonds", line(13, 3), { constraints: rigidBonds(links(13)) }, 21],
    [
      "a straight rigid molecule",
      line(3, 3),
      { constraints: rigidMolecules({ moleculeSize: 3 }) },
      0,
    ],
    ["two of them", line(6, 3), { constraints: rigidMolecules({ moleculeSize: 3 }) }, 4],
  ])("%s that may not turn has the f that is left", (_, start, options, f) => {
    const md = simulate(start, { ...options, ...held, dt: 0.001 });
    const first = md.totalEnergy;
    md.run({ steps: 100 });
    expect([md.degreesOfFreedom, md.warnings]).toEqual([f, []]);
    expect(md.totalEnergy).toBeCloseTo(first, 2);
    expect(simulate(md.particles, { ...options, ...held }).kineticEnergy).toBeCloseTo(
      md.kineticEnergy,
      12,
    );
    if (f > 0) expect(md.temperature).toBeCloseTo((2 * md.kineticEnergy) / f, 12);
  });

  test("loses its L and keeps its momentum, for any masses and wherever the box cuts it", () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(number(-3, 0), number(1, 9), fc.nat(), (shift, heavy, seed) => {
        const mass = Array.from(drop.masses, (_, i) => (i % 3 ? 1 : heavy));
        const positions = drop.positions.map((x) => (x + shift + 40) % 40);
        const md = simulate(alone({ ...drop, positions }, { mass, seed }), held);
        md.particles.velocities[0] += 1;
        md.run({ steps: 2 });
        const { masses, velocities } = md.particles;
        const momentum = masses.reduce((sum, m, i) => sum + m * velocities[3 * i], 0);
        expect(momentum).toBeCloseTo(heavy, 10);
        const drift = heavy / masses.reduce((sum, m) => sum + m);
        const inner = velocities.map((v, n) => (n % 3 ? v : v - drift));
        expect(Math.hypot(...angularMomentum({ ...md.particles, velocities: inner }))).toBeLessThan(
          1e-9,
        );
        expect(md.warnings).toEqual([]);
      }),
      { numRuns: 20 },
    );
  });

  test.each(["rescaling", "isokinetic", "berendsen", "bussi", "noseHoover"])(
    "under %s is warned of, unless it may not turn",
    (name) => {
      const tau = ["rescaling", "isokinetic"].includes(name) ? {} : { tau: 0.1 };
      const thermostat = library[name]({ temperature: 0.2, ...tau });
      expect(simulate(drop, { thermostat }).warnings).toEqual(saying("only 90 of its 93"));
      expect(simulate(patch, { thermostat }).warnings).toEqual(saying("only 29 of its 30"));
      const md = simulate(drop, { thermostat, ...held });
      md.run({ steps: 50 });
      expect(md.warnings).toEqual([]);
    },
  );

  test("with some vapour is noticed in time, and a gas or a liquid never is", () => {
    const steaming = alone({ ...drop, positions: [...drop.positions, 20, 20, 20] });
    const gas = squareLattice({ cells: 3, density: 0.02, temperature: 2, seed: SEED });
    const warnings = [steaming, gas].map((start) => {
      const temperature = start === gas ? 2 : 0.2;
      const md = simulate(start, { thermostat: bussi({ temperature, tau: 0.1 }) });
      md.run({ steps: 5000 });
      return md.warnings;
    });
    expect(warnings).toEqual([saying("lone cluster"), []]);
    expect(simulate(liquid, { thermostat: bath }).warnings).toEqual([]);
    const thermostat = andersen({ temperature: 0.2, rate: 1 });
    expect(simulate(drop, { thermostat }).warnings).toEqual([]);
  });

  test("without a bath is warned of only when its temperature is read", () => {
    const md = simulate(drop);
    md.run({ steps: 5, record: ["totalEnergy"] });
    expect(md.warnings).toEqual([]);
    md.run({ steps: 5, record: ["temperature"] });
    expect(md.warnings).toEqual(saying("not 2K/f"));
  });

  test("is warned of with a tail correction, and so are ideal chains under scaling", () => {
    const potential = lennardJones({ tailCorrection: true });
    expect(simulate(drop, { potential }).warnings).toEqual(saying("tail correction"));
    const ideal = { potential: idealGas(), thermostat: bath };
    expect(simulate(line(5, 3), { ...ideal, ...springs(5), ...held }).warnings).toEqual(
      saying("1/√det I"),
    );
    const chains = moleculesAt(fccLattice({ cells: 1, density: 0.001 }), {
      positions: line(5, 3).positions,
    });
    const repeated = { ...springs(5).springs, moleculeSize: 5 };
    expect(simulate(chains, { ...ideal, springs: repeated }).warnings).toEqual(
      saying("never meet"),
    );
  });

  test("cannot be held where nothing conserves L, and says when that begins", () => {
    expect(() => simulate(liquid, held)).toThrow("reach across the periodic box");
    const thermostat = andersen({ temperature: 1, rate: 1 });
    expect(() => simulate(drop, { ...held, thermostat })).toThrow("pushes single atoms");
    const barostat = library.piston({ pressure: 1, tau: 1 });
    expect(() => simulate(drop, { ...held, barostat })).toThrow("fills its box");

    const md = simulate(
      squareLattice({ cells: 3, density: 0.02, temperature: 2, seed: SEED }),
      held,
    );
    const first = md.conservedEnergy;
    md.run({ steps: 4000 });
    expect(md.warnings).toEqual(saying("met across the periodic box"));
    expect(md.conservedEnergy).toBeCloseTo(first, 0);
  });
});
