import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../../../dist/kit/system/text.js";

test("an answer saved in Windows-1252 keeps its names", () =>
  expect(decodeText(Buffer.from("let \xe9nergie, c\x9cur", "latin1"))).toBe("let énergie, cœur"));

test("a stray byte in UTF-8 spoils nothing else", () =>
  expect(decodeText(Buffer.from([...Buffer.from("é "), 0xe9]))).toBe("é \ufffd"));

test("any text comes back from UTF-8 and UTF-16, with or without a mark", () => {
  const encoders = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  );
  const texts = fc.string({ unit: "binary" }).map((text) => `//${text}`);
  fc.assert(
    fc.property(texts, fc.constantFrom("", "\ufeff"), encoders, (text, mark, encode) => {
      expect(decodeText(encode(mark + text))).toBe(text);
    }),
  );
});
