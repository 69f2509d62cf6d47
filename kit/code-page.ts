// Windows-1252, in which Excel and older editors save. Each byte is a character of its own, so a file
// in any other code page is written back unchanged too.

/** The bytes 128 to 159, in which it differs from Latin-1. */
const SPECIAL = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeCodePage(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => SPECIAL[byte.charCodeAt(0) - 128]);
}

export function encodeCodePage(text: string): Buffer {
  const toByte = (each: string): string => String.fromCharCode(128 + SPECIAL.indexOf(each));
  return Buffer.from(text.replace(new RegExp(`[${SPECIAL}]`, "g"), toByte), "latin1");
}
