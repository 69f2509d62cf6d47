import { decodeCodePage } from "./code-page.js";

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * The text of a file however an editor saved it: UTF-8 with or without a byte-order mark, UTF-16,
 * or else Windows-1252. A stray byte in UTF-8 becomes U+FFFD. `strict` refuses those last two.
 */
export function decodeText(bytes: Uint8Array, { strict = false } = {}): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  // Without a mark, the zero half of an ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) encoding = "utf-16be";
  const text = new TextDecoder(encoding, { fatal: strict, ignoreBOM: true }).decode(bytes);
  const isCodePage = encoding === "utf-8" && !/[\x80-\ufffc]/.test(text) && !isUtf8(bytes);
  return isCodePage ? decodeCodePage(bytes) : text.replace(/^\ufeff/, "");
}

/** Text as it must be written to stay text, in an HTML element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
