import { describe, expect, test } from "vitest";
import { createMessage } from "../../../dist/kit/kernel/messages.js";
import { withSlots } from "../../../dist/kit/kernel/node/slots.js";
import { scratch } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

const { kernel, run } = startKernel(scratch());

describe("variables", () => {
  test.each([
    ["in a shorthand property", ["const dt = 0.5", "({ dt })"], "{ dt: 0.5 }"],
    [
      "renamed by destructuring",
      ["const o = { a: 1, b: 2 }", "const { a: one, ...rest } = o", "[one, rest]"],
      "[ 1, { b: 2 } ]",
    ],
    [
      "changed by a function and by a later cell",
      ["let n = 0; function up() { n++ }", "n = 10; up(); n"],
      "11",
    ],
    [
      "read by a function within a loop that changes them",
      [
        "let v = 0; const get = () => v",
        "let seen = 0; while (v < 4) { v++; seen += get() }; seen",
      ],
      "10",
    ],
    ["declared again", ["const w = 1; const twice = () => 2 * w", "const w = 21", "twice()"], "42"],
    ["declared again without a value", ["let blank = 1", "let blank", "[blank]"], "[ undefined ]"],
    ["shadowed", ["const s = 1", "[((s) => s)(2), s]"], "[ 2, 1 ]"],
    ["swapped by a pattern", ["let p = 1, q = 2", "[p, q] = [q, p]", "[p, q]"], "[ 2, 1 ]"],
    ["set by a for…of", ["let each", "for (each of [7, 8]) {}", "each"], "8"],
    [
      "in nested updates",
      ["let a = 1, b = 1, c = 0", "c = (a += b++) * ++b - a--", "[a, b, c]"],
      "[ 1, 3, 4 ]",
    ],
    [
      "that are classes, enums and imports",
      [
        'import path, { sep } from "node:path"; class K { k = 1 }; enum E { x, y }',
        "[new K().k, E.y, path.sep === sep]",
      ],
      "[ 1, 1, true ]",
    ],
    [
      "named like the kernel's globals",
      ["const process = 3, Promise = 4", "process + Promise"],
      "7",
    ],
    [
      "hidden by a var in a later loop",
      ["let turn = 5", "let turns = 0; for (var turn = 0; turn < 3; turn++) turns++; turns"],
      "3",
    ],
    ["awaited", ["const later = await (async () => await 5)()", "await later"], "5"],
    ["of a cell that failed later on", ['const kept = 9; throw new Error("no")', "kept"], "9"],
  ])("%s", async (_, cells, value) => {
    let last;
    for (const cell of cells) last = await run(cell);
    expect(last.value ?? last.trace).toBe(value);
  });

  test.each([
    ["((exports) => exports.a)({ a: 3 })", 'the name "exports"'],
    ["var again = 1; { var again = 2 }", "again is declared twice"],
  ])("%s is refused, and not misread", async (code, words) =>
    expect((await run(code)).evalue).toContain(words),
  );

  // The speed that follows from this is measured in bench/kernel.js.
  test("a top-level loop only writes to shared storage, and that is no Proxy", async () => {
    const { body } = withSlots(";for (;;) exports.sum += exports.dt;", new Set());
    expect(body.match(/\.(sum|dt)\b( =)?/g)).toEqual([".sum ="]);
    const { value } = await run(
      'import { types } from "node:util"; types.isProxy(eval("$$cell").slot("sum"))',
    );
    expect(value).toBe("false");
  });
});

describe("outputs", () => {
  const numbers = Array.from({ length: 5000 }, (_, i) => String(i));

  test("5,000 printed lines all arrive, in order", async () => {
    const { printed } = await run("for (let i = 0; i < 5000; i++) console.log(i)");
    expect(printed.trimEnd().split("\n")).toEqual(numbers);
  });

  test("5,000 separate displays all arrive, and so does the idle status", async () => {
    const result = await run(
      'import { display } from "tslab"; for (let i = 0; i < 5000; i++) display.text(String(i))',
    );
    expect(result.of("display_data").map(({ data }) => data["text/plain"])).toEqual(numbers);
  });

  test("a flood is cut off, with a notice", async () => {
    const { printed } = await run('for (let i = 0; i < 10_000; i++) console.log("x".repeat(999))');
    expect(printed.length).toBeLessThan(5_001_000);
    expect(printed).toMatch(/Only the first 5000000 characters.*\n$/);
  });

  test("a silent request has no output and no count", async () => {
    const before = await run("0");
    const silent = await run("console.log(1); 2", { silent: true });
    expect([before.value, silent.printed, silent.value, silent.execution_count]).toEqual([
      "0",
      "",
      undefined,
      before.execution_count,
    ]);
  });
});

describe("errors", () => {
  test("a thrown error is an error output that quotes the lines of each cell", async () => {
    const first = await run(
      "interface Gone {\n  a: number;\n}\n\nfunction boom() {\n  throw new RangeError('too far');\n}",
    );
    const second = await run("// a comment\nawait 0;\nboom();");
    expect(second).toMatchObject({
      status: "error",
      ename: "RangeError",
      evalue: "too far",
      printed: "",
    });
    expect(second.of("error")).toHaveLength(1);
    expect(second.trace.split("\n").map((line) => line.trim())).toEqual([
      "RangeError: too far",
      `at cell [${first.execution_count}], line 6`,
      "throw new RangeError('too far');",
      `at cell [${second.execution_count}], line 3`,
      "boom();",
    ]);
  });

  test("a type error is underlined, and nothing runs", async () => {
    const result = await run('console.log("ran");\nconst size: number = "big";');
    expect(result).toMatchObject({ ename: "CompileError", printed: "" });
    expect(result.trace).toMatch(/line 2\n {6}const size: number = "big";\n {12}~~~~$/);
  });

  test("anything can be thrown, also later", async () => {
    expect(await run("throw { code: 3 }")).toMatchObject({
      status: "error",
      evalue: "{ code: 3 }",
    });
    const late = await run(
      'setTimeout(() => { throw new Error("stray") }); await new globalThis.Promise((r) => setTimeout(r, 50))',
    );
    expect([late.status, late.printed]).toEqual(["ok", expect.stringContaining("stray")]);
  });

  test.each([
    ['throw Object.assign(new Error("odd"), { stack: null })', "odd"],
    ["({ data: [1n], layout: {} })", "BigInt"],
  ])("%s ends with an error output", async (code, words) =>
    expect((await run(code)).of("error")[0].evalue).toContain(words),
  );

  test('cells queued behind a failure are "aborted", unless it was expected', async () => {
    const statuses = async (fields) =>
      (await Promise.all([run("throw 1", fields), run("2"), run("3")])).map(
        (reply) => reply.status,
      );
    expect(await statuses()).toEqual(["error", "aborted", "aborted"]);
    expect(await statuses({ stop_on_error: false })).toEqual(["error", "ok", "ok"]);
  });
});

test("completion counts the cursor in code points", async () => {
  const code = '"𝒯"; Math.sqr';
  const reply = await kernel.request("complete_request", { code, cursor_pos: [...code].length });
  expect(reply).toMatchObject({ cursor_start: 10, cursor_end: 13 });
  expect(reply.matches[0]).toBe("sqrt");
});

test("user expressions are evaluated after the cell, each by itself", async () => {
  const reply = await run("const asked = 6", {
    user_expressions: { bad: "absent", good: "{ a: asked }" },
  });
  expect(reply).toMatchObject({
    status: "ok",
    user_expressions: {
      bad: { status: "error", ename: "CompileError" },
      good: { status: "ok", data: { "text/plain": "{ a: 6 }" } },
    },
  });
});

test("a comm is closed at once, since there are no targets", async () => {
  const closed = [];
  kernel.on("message", (_, { header, content }) => {
    if (header.msg_type === "comm_close") closed.push(content.comm_id);
  });
  kernel.send("shell", createMessage("test", "comm_open", { comm_id: "c", target_name: "t" }));
  await kernel.request("kernel_info_request", {});
  expect(closed).toEqual(["c"]);
});
