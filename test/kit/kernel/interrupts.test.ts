import { expect, test } from "vitest";
import { scratch } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

const { kernel, run } = startKernel(scratch());

/** Runs a cell, and stops it once it has printed or shown something. */
function interrupted(code, stop = () => kernel.interrupt()) {
  let isStopped = false;
  return run(code, {
    onMessage({ header }) {
      if (header.msg_type === "execute_input" || isStopped) return;
      isStopped = true;
      stop();
    },
  });
}

const PAUSE = "await new Promise((resolve) => setTimeout(resolve, 20))";

test("a simulation shows progress, stops between two steps, and can go on", async () => {
  await run(`import { squareLattice } from "statphys/core";
    import { MolecularDynamics, lennardJones, bussi } from "statphys/md";
    const make = () => new MolecularDynamics(squareLattice({ cells: 6, density: 0.5, temperature: 1 }),
      { potential: lennardJones(), thermostat: bussi({ temperature: 1, tau: 1 }) });`);
  const result = await interrupted("const md = make();\nmd.run({ steps: 1e12 });");
  expect(result.of("display_data")[0].data["text/html"]).toContain("<progress");
  expect(result.ename).toBe("Interrupted");
  expect(result.trace).toContain("line 2");
  const { value } = await run(
    "md.run({ steps: 5 }); const twin = make(); twin.run({ steps: md.step }); [md.step > 5, twin.totalEnergy === md.totalEnergy]",
  );
  expect(value).toBe("[ true, true ]");
});

test.each([
  ["a plain loop", "while (true) tick()"],
  ["a loop after an await", `${PAUSE}; while (true) tick()`],
  ["a loop that awaits a timer", `while (true) { tick(); ${PAUSE} }`],
  ["a loop that awaits nothing", "while (true) { tick(); await 0 }"],
  [
    "a for await",
    'import { setInterval } from "node:timers/promises"; for await (const _ of setInterval(1)) tick()',
  ],
  [
    "a loop in a timer's callback",
    "await new Promise(() => setTimeout(() => { while (true) tick() }))",
  ],
  ["a loop that catches everything", "while (true) try { tick(); md.run({ steps: 10 }) } catch {}"],
])("%s stops for good, and its variables stay", async (_, loop) => {
  const result = await interrupted(
    `let count = 0; const tick = () => { if (++count === 2) console.log("go") }; ${loop}`,
  );
  expect(result.ename).toBe("Interrupted");
  const { value } = await run(
    `const then = count; ${PAUSE}; ${PAUSE}; [then >= 2, count === then]`,
  );
  expect(value).toBe("[ true, true ]");
});

test("a top-level counter keeps the value that it had reached", async () => {
  await interrupted('let reached = 0; while (true) if (++reached === 1e6) console.log("go")');
  expect(Number((await run("reached")).value)).toBeGreaterThan(1e6);
});

test.skipIf(process.platform === "win32")("SIGINT works too", async () => {
  const pid = Number((await run("process.pid")).value);
  for (const wait of [
    'console.log("go"); while (true) {}',
    `${PAUSE}; console.log("go"); await new Promise(() => {})`,
  ]) {
    const result = await interrupted(`const mark = 7; ${wait}`, () => process.kill(pid, "SIGINT"));
    expect([result.ename, (await run("mark")).value]).toEqual(["Interrupted", "7"]);
  }
});

test("an interrupt of an idle kernel does nothing", async () => {
  await kernel.interrupt();
  await new Promise((resolve) => setTimeout(resolve, 600));
  expect((await run("1 + 1")).value).toBe("2");
});
