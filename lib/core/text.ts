// From the bytes of a file to its text, however an editor saved it.

/** The bytes 128 to 159 of Windows-1252, in which it differs from Latin-1. */
const SPECIAL = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const CODES = Array.from({ length: 256 }, (_, byte) => SPECIAL[byte - 128]?.charCodeAt(0) ?? byte);

/**
 * Windows-1252, in which Excel and older editors save. Each byte is a character of its own, so a
 * file in any other code page is written back unchanged too.
 */
export function decodeCodePage(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(new Uint16Array(bytes).map((byte) => CODES[byte]));
}

/** A character that Windows-1252 lacks becomes "?". */
export function encodeCodePage(text: string): Uint8Array {
  return Uint8Array.from(text, (each) => {
    const byte = CODES.indexOf(each.charCodeAt(0));
    return byte < 0 ? "?".charCodeAt(0) : byte;
  });
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * The text of a file in UTF-8 with or without a byte-order mark, in UTF-16, or else in
 * Windows-1252. A stray byte in UTF-8 becomes U+FFFD. `strict` refuses those last two.
 */
export function decodeText(bytes: Uint8Array, { strict = false } = {}): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  // Without a mark, the zero half of an ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) encoding = "utf-16be";
  const text = new TextDecoder(encoding, { fatal: strict, ignoreBOM: true }).decode(bytes);
  const hasOnlyStrays = text.includes("\ufffd") && !/[\x80-\ufffc]/.test(text);
  const isCodePage = encoding === "utf-8" && hasOnlyStrays && !isUtf8(bytes);
  return isCodePage ? decodeCodePage(bytes) : text.replace(/^\ufeff/, "");
}
