import type * as TypeScript from "@tslab/typescript-for-tslab";
import type { Content } from "../messages.js";
import { parse } from "./syntax.js";
import { isCompleteCode } from "./tslab.js";

/** The reply to `is_complete_request`, with which a console asks whether to wait for another line. */
export function completeness(code: string): Content {
  const { parseDiagnostics: faults } = parse(code) as unknown as {
    parseDiagnostics: TypeScript.DiagnosticWithLocation[];
  };
  if (faults.length === 0) return { status: "complete" };
  const [{ start, code: kind }] = faults;
  const UNTERMINATED_STRING = 1002; // which, unlike a template, cannot go on in the next line
  const mayGoOn = start >= code.trimEnd().length && kind !== UNTERMINATED_STRING;
  const hasGivenUp = /\n\s*\n\s*$/.test(code);
  if (!mayGoOn || hasGivenUp) return { status: "invalid" };
  return { status: "incomplete", indent: isCompleteCode(code).indent ?? "" };
}
