import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { squareLattice } from "statphys/core";
import { formulaPotential, idealGas, lennardJones, lookupTable } from "statphys/md";
import { MolecularDynamics, tablePotential } from "statphys/md";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { ROOT } from "../../helpers/course.js";

const exact = lennardJones();
const probes = Array.from({ length: 20_000 }, (_, n) => (0.9 + (1.6 * n) / 20_000) ** 2);
const worst = (potential, part) =>
  Math.max(...probes.map((r2) => Math.abs(potential[part](r2) - exact[part](r2))));
const slopeOf = (potential, r, h = 1e-6) =>
  (potential.energy((r + h) ** 2) - potential.energy((r - h) ** 2)) / (2 * h);

test.each([
  ["linear", "energy", 2],
  ["linear", "forceOverDistance", 2],
  ["cubic", "energy", 4],
  ["cubic", "forceOverDistance", 3],
])("the error of a %s table in the %s falls as size^−%i", (interpolation, part, order) => {
  const [small, large] = [1000, 4000].map((size) =>
    worst(lookupTable(exact, { size, from: 0.9, interpolation }), part),
  );
  expect(Math.log(small / large) / Math.log(4)).toBeCloseTo(order, 1);
});

test("a lookup table is exact below its start, and keeps the tail", () => {
  const tailed = lennardJones({ tailCorrection: true });
  const table = lookupTable(tailed, { size: 10, from: 1 });
  expect([table.energy(0.8), table.forceOverDistance(0.8), table.tail(0.7, 3)]).toEqual([
    tailed.energy(0.8),
    tailed.forceOverDistance(0.8),
    tailed.tail(0.7, 3),
  ]);
});

const uneven = (size) =>
  Array.from({ length: size + 1 }, (_, n) => 0.85 + 1.65 * (n / size) ** 1.3);
const fromValues = (size, withForces) =>
  tablePotential({
    distances: uneven(size),
    energies: uneven(size).map((r) => 4 * (r ** -12 - r ** -6)),
    forces: withForces ? uneven(size).map((r) => 48 * r ** -13 - 24 * r ** -7) : undefined,
  });

test.each([
  [false, 2],
  [true, 3],
])("a table of values (with forces: %s) gives the force to order %i", (withForces, order) => {
  const [small, large] = [500, 2000].map((n) =>
    worst(fromValues(n, withForces), "forceOverDistance"),
  );
  expect(Math.log(small / large) / Math.log(4)).toBeCloseTo(order, 0);
});

test.each([
  ["lookup table", lookupTable(exact, { size: 30 })],
  ["table of values", fromValues(20)],
])("the force of a coarse %s is still the slope of its energy", (_, potential) => {
  fc.assert(
    fc.property(number(0.9, 2.4), (r) => {
      expect(r * potential.forceOverDistance(r * r)).toBeCloseTo(-slopeOf(potential, r), 3);
    }),
  );
});

test.each(["plain", "shift", "force-shift"])(
  "a formula matches Lennard-Jones: %s",
  async (truncation) => {
    const [epsilon, sigma] = [1.7, 0.9123456789];
    const typed = await formulaPotential("4 eps * ((s/r)^12 - (s/r)^6)", {
      cutoff: 2.5,
      truncation,
      parameters: { eps: epsilon, s: sigma },
    });
    const coded = lennardJones({ cutoff: 2.5, truncation, epsilon, sigma });
    for (const r2 of [0.7, 1.3, 6]) {
      expect(typed.energy(r2)).toBeCloseTo(coded.energy(r2), 11);
      expect(typed.forceOverDistance(r2)).toBeCloseTo(coded.forceOverDistance(r2), 11);
    }
  },
);

test.each([
  ...[
    "exp",
    "log",
    "sqrt",
    "abs",
    "sin",
    "cos",
    "tan",
    "atan",
    "sinh",
    "cosh",
    "tanh",
    "sec",
    "sech",
  ].map((name) => `${name}(r / 2)`),
  "2^r + r^r - +e^(-pi r)",
  "(r - 2)^n + (2 - r)^-3",
  "7",
])("the force of %s is minus its slope", async (formula) => {
  const potential = await formulaPotential(formula, { cutoff: 1.5, parameters: { n: 4 } });
  expect(1.1 * potential.forceOverDistance(1.21)).toBeCloseTo(-slopeOf(potential, 1.1), 7);
});

test.each([
  ["4 * (r^-12 - r^-6", "mathjs cannot read"],
  ["x^2", '"x" has no value'],
  ["constructor", '"constructor" has no value'],
  ["u(r) = r^2", "only the right-hand side"],
  ["r < 1 ? 1 : 0", "is not arithmetic"],
  ["ex(r)", 'Did you mean "exp"?'],
  ["ln(r)", 'write "log"'],
  ["r(r - 1)", "for a product"],
  ["log(r, 2)", "one argument"],
  ["sqrt(1 - r)", "Both must be finite"],
  [" ", "is not arithmetic"],
])("the formula %j is refused with its cause", async (formula, message) => {
  await expect(formulaPotential(formula, { cutoff: 2 })).rejects.toThrow(message);
});

const lattice = squareLattice({ cells: 6, density: 0.7 });
const values = { distances: [1, 2, 3], energies: [1, 0, 0] };

test.each([
  [
    () => new MolecularDynamics(lattice, { potential: formulaPotential("r", { cutoff: 1 }) }),
    'Put "await" before it',
  ],
  [() => lookupTable(exact, { from: 0 }), "not finite at r = 0"],
  [() => lookupTable(exact, { from: 3 }), "below 2.5, the cutoff"],
  [() => lookupTable(exact, { size: 1e9 }), "at most 10⁷"],
  [() => lookupTable(idealGas()), "no range"],
  [() => tablePotential({ ...values, distances: [1, 3, 2] }), "distances[2] must be above 3"],
  [() => tablePotential({ ...values, energies: [1, 0] }), "one for each distance"],
  [() => tablePotential(values).energy(0.25), "needed at r = 0.5000"],
])("bad input %# is refused with its cause", (attempt, message) =>
  expect(attempt).toThrow(message),
);

test("statphys/md does not load mathjs", () => {
  const refuse = `export const resolve = (id, context, next) =>
    id === "mathjs" ? Promise.reject(new Error("mathjs was loaded")) : next(id, context);`;
  const load = (name) => {
    const code = `import { register } from "node:module";
      register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(refuse)}`)});
      console.log(await import("${name}").then(() => "clean", (error) => error.message));`;
    return execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd: ROOT });
  };
  expect(["statphys/md", "mathjs"].map((name) => String(load(name)).trim())).toEqual([
    "clean",
    "mathjs was loaded",
  ]);
});
