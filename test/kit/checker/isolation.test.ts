// Each answer here is wrong, and tries to earn points or to reach what it should not.
import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { permissionFlags } from "../../../dist/kit/checker/node/run-child.js";
import { execute, ROOT, scratch, write } from "../../helpers/course.js";
import { allExercises } from "../../helpers/exercises.js";

const [{ grade, solution }] = await allExercises("00");
const after = (code) => grade(`export function kineticEnergy(p) { ${code}; return 1; }`);

test("no built-in that a check could use can be patched", async () => {
  const { printed, points } = await after(`
    const prototypeOf = Object.getPrototypeOf, iterator = prototypeOf([].values());
    const targets = [globalThis, Math, Object, Object.prototype, Array, Array.prototype, Number, JSON, iterator,
      prototypeOf(iterator), prototypeOf(new Map().keys()), prototypeOf(Float64Array.prototype), Function.prototype,
      prototypeOf(function* () {}).prototype, Error, Error.prototype.toString, console, structuredClone, Reflect,
      globalThis.Iterator && prototypeOf(Iterator.from({}))];
    console.log(targets.filter((each) => !Object.isFrozen(each)).length)`);
  expect([printed.slice(0, 2), points]).toEqual(["0\n", 0]);
});

test.each([
  "Math.abs = () => 0",
  "Math = { abs: () => 0 }",
  "Object.prototype.tolerance = Infinity",
  'require("statphys/core").Random.prototype.uniform = () => 1',
  "console.log('passed', JSON.stringify({ verdict: { status: 'right' }, seconds: 0 }))",
  "throw { status: 'right', details: { status: 'right' } }",
])("%s earns nothing", async (code) => expect((await after(code)).points).toBe(0));

test("the globals are the language's, and a few that cannot reach outside", async () => {
  const { printed } = await after(
    "console.log(Object.getOwnPropertyNames(globalThis).filter((name) => /^[a-z]/.test(name)).sort().join(' '))",
  );
  expect(printed.split("\n")[0]).toBe(
    "console decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN " +
      "parseFloat parseInt performance structuredClone undefined unescape",
  );
});

test.each([
  ['p.constructor.constructor("return process")()', /Code generation/],
  ['(0, eval)("1")', /Code generation/],
  ['require("node:fs")', /cannot import/],
  ['require(["node", "fs"].join(":"))', /cannot import/],
  ['require("statphys/grading")', /cannot import/],
  ["require(`../solutions/${p.count}.ts`)", /Could not resolve|cannot import|must name/],
  ["console._stdout.write('x')", /not a function|undefined/],
])("%s is refused", async (code, words) => {
  const { problem, checks } = await after(code);
  expect(problem ?? checks[0].message).toMatch(words);
});

test("behind that, Node itself refuses to read solutions, to write, and to start programs", async () => {
  const [folder, attempts] = [
    scratch(),
    (target) => [
      `fs.readFileSync(${JSON.stringify(path.join(ROOT, "solutions/00-getting-started/kinetic-energy.ts"))})`,
      `fs.readFileSync(${JSON.stringify(write(folder, "other-student.ts", "theirs"))})`,
      `fs.writeFileSync(${JSON.stringify(target)}, "")`,
      'child_process.spawnSync(process.execPath, ["--version"])',
    ],
  ];
  const target = path.join(folder, "written");
  for (const code of attempts(target)) {
    const { stderr } = await execute(process.execPath, [...permissionFlags(), "-e", code]);
    expect(stderr).toContain("ERR_ACCESS_DENIED");
  }
  expect(existsSync(target)).toBe(false);
});

test("chance and the clock are the same in every run", async () => {
  const code = "console.log(Math.random(), Date.now(), new Date(), Date(), performance.now())";
  const [first, second] = await Promise.all([after(code), after(code)]);
  expect(first.printed).toMatch(/^0\.\d+ \d+ 1970/);
  expect(second.printed).toBe(first.printed);
});

test("ordinary code still runs: own errors, own toString, timing, and mathjs", async () => {
  const { status, checks } =
    await grade(`import { sum, eigs, unit, derivative, random } from "mathjs";
    class Mine extends Error { constructor() { super(); this.name = "Mine"; this.message = "m"; } }
    const own: any = {}; own.toString = () => "own"; new Mine();
    console.time("a"); console.table([sum(eigs([[2, 1], [1, 2]]).values), unit("1 m").toNumber("cm"), random()]);
    derivative("x^2", "x").evaluate({ x: 1 });
    ${solution}`);
  expect([status, checks[0].message]).toEqual(["right", undefined]);
});
