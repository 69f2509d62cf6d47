export { decodeCodePage, decodeText, encodeCodePage, isUtf8 } from "../../lib/core/text.js";

/** Text as it must be written to stay text, in an HTML element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
