import { availableParallelism } from "node:os";
import { sweep } from "statphys/notebook";
import { beforeAll, expect, test } from "vitest";
import { scratch } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

const { kernel, run } = startKernel(scratch());

beforeAll(() =>
  run(`import { isDeepStrictEqual } from "node:util";
    import { Random, squareLattice } from "statphys/core";
    import { MolecularDynamics, bussi, lennardJones } from "statphys/md";
    import { show, sweep } from "statphys/notebook";
    const start = squareLattice({ cells: 6, density: 0.5, temperature: 1 });
    const potential = lennardJones({ cutoff: 2, truncation: "force-shift", epsilon: 0.8 });
    const baths = { hot: (seed: number) => bussi({ temperature: 2, tau: 1, seed }) };
    const [random, seen] = [new Random(1), [] as number[]];
    let count = 0;
    function pressures(seed: number) {
      const md = new MolecularDynamics(start, { potential, thermostat: baths.hot(seed) });
      return md.run({ steps: 200, every: 50, record: ["pressure"] });
    }`),
);

test.each([
  ["particles, a potential and functions of an earlier cell", "", "pressures"],
  ["an import of the same cell", 'import { mean as m } from "statphys/stats";', "(n) => m([n, 1])"],
  [
    "functions that call each other",
    "function even(n) { return n === 0 || odd(n - 1) } function odd(n) { return n > 0 && even(n - 1) }",
    "(n, index) => [even(n), index]",
  ],
  ["a method", "const tool = { twice(n) { return 2 * n } };", "(n) => tool.twice(n)"],
  ["a function of Math", "const root = Math.sqrt;", "(n) => root(n)"],
  [
    "an object that holds itself",
    "const ring: any = { n: 2 }; ring.next = ring;",
    "(n) => n * ring.next.n",
  ],
  [
    "names of its own",
    "",
    `(n) => { let sum = 0; outer: for (const { a: random, b = 1 } of [{ a: n, b: 2 }]) { sum += random * b; continue outer }
      try { throw 1 } catch (count) { var last = count } return { sum, last } }`,
  ],
  ["an await", "", "async (n) => (await Promise.resolve(n)) + count"],
])("a task with %s gives what a loop gives", async (_, before, task) => {
  const { value, printed, trace } = await run(`${before}
    const expected = await Promise.all([1, 2, 3].map(${task}));
    isDeepStrictEqual(await sweep([1, 2, 3], ${task}), expected)`);
  expect([value, printed, trace]).toEqual(["true", "", ""]);
});

test("the points can be functions", async () => {
  const { value, printed } = await run("await sweep([() => count, () => start.count], (f) => f())");
  expect([value, printed]).toEqual(["[ 0, 36 ]", ""]);
});

test.skipIf(availableParallelism() < 2)("two points run at the same time", async () => {
  const { value } = await run(`const arrived = new Int32Array(new SharedArrayBuffer(4));
    await sweep([1, 2], () => { Atomics.add(arrived, 0, 1); while (Atomics.load(arrived, 0) < 2); return "met" })`);
  expect(value).toBe("[ 'met', 'met' ]");
});

test.each([
  ["(n) => n + 0 * random.uniform()", '"random" is a Random', "[ 1, 2 ]"],
  ["() => ++count", "changes a variable", "[ 1, 2 ]"],
  ["(n) => seen.push(n)", "changes a variable", "[ 1, 2 ]"],
  ["((start) => (n) => n * start)(3)", '"start" belongs to a function', "[ 3, 6 ]"],
  ["((scale) => (n) => [1].map((scale) => scale)[0] * n * scale)(3)", '"scale"', "[ 3, 6 ]"],
  ["(n) => (show ? n : 0)", '"show", which draws', "[ 1, 2 ]"],
  ["(n) => new Set([n])", "its result holds a Set", "[ Set(1) { 1 }, Set(1) { 2 } ]"],
])("%s runs on one core, and says why", async (task, reason, result) => {
  const { value, printed } = await run(`await sweep([1, 2], ${task})`);
  expect(printed).toContain(reason);
  expect(value).toBe(result);
});

test("what the tasks print comes in order, up to the first error", async () => {
  const { printed, ename, evalue } = await run(`await sweep([0.5, 0.4, -1, 0.3], (density) => {
    console.log("%d%%s", density); return squareLattice({ cells: 300, density }).count })`);
  expect([printed, ename]).toEqual(["0.5%s\n0.4%s\n-1%s\n", "InputError"]);
  expect(evalue).toContain("density");
});

test("a task that ends its thread ends the sweep", async () => {
  expect((await run("await sweep([1, 2], () => process.exit(0))")).evalue).toContain("its thread");
});

test("a sweep shows progress, and an interrupt ends its threads", async () => {
  const { ename, of } = await run(
    `const beats = new Int32Array(new SharedArrayBuffer(4));
    await sweep([1, 2, 3], () => { for (;;) Atomics.add(beats, 0, 1) })`,
    { onMessage: ({ header }) => header.msg_type === "display_data" && kernel.interrupt() },
  );
  expect([ename, of("display_data")[0].data["text/html"]]).toEqual([
    "Interrupted",
    expect.stringContaining("<progress"),
  ]);
  const isStill = `const then = beats[0];
    await new Promise((resolve) => setTimeout(resolve, 100)); then !== 0 && beats[0] === then`;
  await expect.poll(async () => (await run(isStill)).value).toBe("true");
});

test("outside a notebook it is a loop, and bad arguments are named", async () => {
  expect(await sweep(Float64Array.of(1, 2), (n, index) => n + index)).toEqual([1, 3]);
  expect(await sweep([], () => 1)).toEqual([]);
  await expect(sweep(3, () => 1)).rejects.toThrow("a list");
  await expect(sweep([1])).rejects.toThrow("a function of one point");
});
