import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createMessage } from "../../../dist/kit/kernel/messages.js";
import { decode, encode } from "../../../dist/kit/kernel/node/wire.js";
import { scratch, statphys } from "../../helpers/course.js";

test("a message survives the wire, but not another key or a changed part", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "grapheme" }),
      fc.integer({ min: 2, max: 6 }),
      (code, changed) => {
        const message = createMessage("session", "execute_request", { code });
        const frames = encode({ key: "a" }, message, ["id"]).map((frame) => Buffer.from(frame));
        expect(decode({ key: "a" }, frames)).toEqual({ identities: [Buffer.from("id")], message });
        expect(decode({ key: "b" }, frames)).toBeUndefined();
        expect(decode({ key: "a" }, frames.with(changed, Buffer.from('{"x":1}')))).toBeUndefined();
        expect(decode({ key: "a" }, frames.slice(0, changed))).toBeUndefined();
      },
    ),
  );
});

test("a signed message is dropped if a part of it is no object", () => {
  const part = fc.constantFrom("header", "parent_header", "metadata", "content");
  fc.assert(
    fc.property(part, fc.constantFrom(NaN, 1, "text", true), (name, value) => {
      // NaN is null in JSON.
      const message = { ...createMessage("session", "shutdown_request", {}), [name]: value };
      const frames = encode({ key: "a" }, message).map((frame) => Buffer.from(frame));
      expect(decode({ key: "a" }, frames)).toBeUndefined();
    }),
  );
});

test("kernel install writes a kernelspec with plotly beside it, for the user or under a prefix", async () => {
  const [data, prefix] = [scratch(), scratch()];
  await statphys(["kernel", "install"], { env: { JUPYTER_DATA_DIR: data } });
  await statphys(["kernel", "install", "--prefix", prefix]);
  for (const root of [data, path.join(prefix, "share", "jupyter")]) {
    const folder = path.join(root, "kernels", "statphys");
    const { argv, interrupt_mode } = JSON.parse(
      readFileSync(path.join(folder, "kernel.json"), "utf8"),
    );
    expect([argv[0], argv.at(-1), interrupt_mode]).toEqual([
      process.execPath,
      "{connection_file}",
      "message",
    ]);
    expect(statSync(path.join(folder, "plotly.js")).size).toBeGreaterThan(1e6);
  }
});
