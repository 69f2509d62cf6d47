// Windows-1252, in which Excel and older editors save. Each byte is a character of its own, so a file
// in any other code page is written back unchanged too.

/** The bytes 128 to 159, in which it differs from Latin-1. */
const SPECIAL = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const CHARACTERS = Array.from(
  { length: 256 },
  (_, byte) => SPECIAL[byte - 128] ?? String.fromCharCode(byte),
);

export function decodeCodePage(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => CHARACTERS[byte]).join("");
}

/** A character that it lacks becomes "?". */
export function encodeCodePage(text: string): Uint8Array {
  return Uint8Array.from(text, (each) =>
    CHARACTERS.indexOf(CHARACTERS.includes(each) ? each : "?"),
  );
}
